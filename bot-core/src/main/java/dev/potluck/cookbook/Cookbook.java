package dev.potluck.cookbook;

import dev.potluck.food.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The recipes that need no model. Safe to share. */
public final class Cookbook {
    private static final String RESOURCES = "/cookbook/";
    private static final int LARGEST_FILE_MEGABYTES = 2;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Catalogue catalogue;
    private final Map<String, Page> pages;
    private final List<Recipe> recipes;
    private @Nullable DishIndex index;

    private Cookbook(Catalogue catalogue, Map<String, Page> pages) {
        this.catalogue = catalogue;
        this.pages = pages;
        List<Recipe> all = new ArrayList<>();
        for (Page page : pages.values()) {
            all.add(page.recipe());
        }
        this.recipes = List.copyOf(all);
    }

    /** Reads the recipes that ship with Potluck. */
    public static Cookbook builtIn(Catalogue catalogue) {
        RecipeFiles files = new RecipeFiles(catalogue);
        for (String line : resource("index").split("\n", -1)) {
            if (!line.isBlank()) {
                files.read(line.strip(), resource(line.strip()));
            }
        }
        return new Cookbook(catalogue, files.pages());
    }

    /**
     * This cookbook plus the {@code *.txt} files of a folder. A recipe there replaces one of the same title here.
     *
     * @throws CookbookException when the folder or a file cannot be read, or a file has mistakes
     */
    public Cookbook withFolder(Path folder) {
        RecipeFiles files = new RecipeFiles(catalogue);
        for (Path file : list(folder)) {
            files.read(file.toString(), read(file));
        }
        Map<String, Page> all = new LinkedHashMap<>(pages);
        all.putAll(files.pages());
        return new Cookbook(catalogue, all);
    }

    public List<Recipe> all() {
        return recipes;
    }

    /**
     * The recipes that go by a name, closest first: "omelet" finds the plain omelette and then the filled ones. Empty
     * when the cookbook lacks the dish.
     */
    public List<Recipe> find(String dish) {
        return index().find(dish);
    }

    /** Built on first use, to keep it out of the start-up time. */
    private synchronized DishIndex index() {
        if (index == null) {
            index = new DishIndex(catalogue, pages.values(), new DishWords(resource("dish-words")));
        }
        return index;
    }

    private static List<Path> list(Path folder) {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "[!.]*.txt")) {
            listing.forEach(files::add);
        } catch (IOException e) {
            throw new CookbookException(folder + ": check that this folder exists and can be read", e);
        }
        Collections.sort(files);
        return files;
    }

    private static String read(Path file) {
        try {
            if (Files.size(file) > LARGEST_FILE_MEGABYTES * 1_000_000L) {
                throw new CookbookException(
                        List.of(file + ": split this into files of at most " + LARGEST_FILE_MEGABYTES + " MB"));
            }
            return Files.readString(file).replace(BYTE_ORDER_MARK, "");
        } catch (CharacterCodingException e) {
            throw new CookbookException(file + ": save this file as UTF-8", e);
        } catch (IOException e) {
            throw new CookbookException(file + ": check that this file can be read", e);
        }
    }

    private static String resource(String name) {
        try (InputStream in = Cookbook.class.getResourceAsStream(RESOURCES.concat(name))) {
            if (in == null) {
                throw new IllegalStateException("The build lacks the resource " + RESOURCES + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
