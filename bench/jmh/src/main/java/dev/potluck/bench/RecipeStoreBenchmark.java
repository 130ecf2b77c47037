package dev.potluck.bench;

import dev.potluck.cookbook.Cookbook;
import dev.potluck.cookbook.Recipe;
import dev.potluck.cookbook.Source;
import dev.potluck.food.Catalogue;
import dev.potluck.people.People;
import dev.potluck.recipes.RecipeBook;
import dev.potluck.recipes.StoredRecipe;
import dev.potluck.storage.Database;
import dev.potluck.storage.PostgresServer;
import dev.potluck.storage.Sql;
import dev.potluck.storage.SqliteFile;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Paging and searching for one person who owns a tenth of a large store. The store is filled once and kept. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 3)
public class RecipeStoreBenchmark {
    private static final int RECIPES = 500_000;
    private static final int SHARE = 10;
    private static final int PEOPLE = 5_000;
    private static final int BATCH = 2_000;
    private static final int PAGE = 6;
    private static final List<String> QUERIES =
            List.of("chicken", "salt", "oil onion", "lentil soup", "choc", "p", "vegan lasagne", "zorblax");

    /** A SQLite file, or the URL of a PostgreSQL database. */
    @Param("target/recipe-store.db")
    public String store = "";

    private final Cookbook cookbook = Cookbook.builtIn(Catalogue.builtIn());
    private final RecipeBook book = new RecipeBook(cookbook);
    private final Random random = new Random(1);
    private Database database;
    private String collector = "";

    @Setup
    public void fill() {
        database = Database.open(
                store.startsWith("postgres") ? new PostgresServer(URI.create(store)) : new SqliteFile(Path.of(store)));
        collector = database.write(sql -> person(sql, 0)).join();
        long there = database.read(sql -> sql.number("SELECT count(*) FROM recipes")).join();
        for (int from = Math.toIntExact(there); from < RECIPES; from += BATCH) {
            int first = from;
            database.change(sql -> {
                        for (int number = first; number < first + BATCH; number++) {
                            String owner = number % SHARE == 0 ? collector : person(sql, number % PEOPLE);
                            book.offer(sql, owner, recipe(number), Instant.ofEpochSecond(number));
                        }
                    })
                    .join();
        }
    }

    @TearDown
    public void close() {
        database.close();
    }

    /** Any page, the last as often as the first, with the count that "Page 2 of 5" needs. */
    @Benchmark
    public List<StoredRecipe> page() {
        return database.write(sql -> {
                    int total = book.count(sql, collector, RecipeBook.Section.HISTORY);
                    return book.page(sql, collector, RecipeBook.Section.HISTORY, random.nextInt(total), PAGE);
                })
                .join();
    }

    @Benchmark
    public List<StoredRecipe> search() {
        String query = QUERIES.get(random.nextInt(QUERIES.size()));
        return database.write(sql -> book.search(sql, collector, query).stream()
                        .limit(PAGE)
                        .flatMap(id -> book.find(sql, collector, id).stream())
                        .toList())
                .join();
    }

    private static String person(Sql sql, int number) {
        return People.meet(sql, "bench", String.valueOf(number), Instant.EPOCH).id();
    }

    /** As if a model had written it, so that it is stored and indexed in full. */
    private Recipe recipe(int number) {
        Recipe like = cookbook.all().get(random.nextInt(cookbook.all().size()));
        return new Recipe(
                like.title() + " " + number,
                like.minutes(),
                like.servings(),
                Source.MODEL,
                like.meals(),
                like.cuisine(),
                like.spice(),
                like.fancy(),
                like.ingredients(),
                like.steps());
    }
}
