package dev.potluck.bench;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Item;
import dev.potluck.restrictions.Restriction;
import dev.potluck.restrictions.RestrictionCheck;
import dev.potluck.restrictions.Restrictions;
import dev.potluck.restrictions.Verdict;
import dev.potluck.understanding.lines.IngredientReader;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Ingredient lines a second on one thread. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 5, time = 2)
public class LinesBenchmark {
    private final IngredientReader reader = new IngredientReader(Catalogue.builtIn());
    private final RestrictionCheck check = new RestrictionCheck(reader);
    private final List<Restriction> restrictions = new Restrictions(reader).parse("gluten, milk, vegetarian");
    private final List<String> lines = SampleLines.all();
    private int next;

    @Benchmark
    public List<Item> read() {
        return reader.read(nextLine());
    }

    @Benchmark
    public Verdict checkAgainstThreeRestrictions() {
        return check.check(nextLine(), restrictions);
    }

    private String nextLine() {
        next = (next + 1) % lines.size();
        return lines.get(next);
    }
}
