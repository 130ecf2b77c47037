package dev.potluck.cookbook;

import static dev.potluck.cookbook.Kitchen.COOKBOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.potluck.food.Amount;
import dev.potluck.food.Item;
import dev.potluck.understanding.Meal;
import dev.potluck.understanding.Spice;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeFolderTest {
    private static final String HOUSE_EGGS = """
            # House eggs
            15 min; serves 2; breakfast, lunch; Turkish; medium; also sunday eggs
            - 4 eggs, beaten
            - 1½ tsp chilli flakes
            - 1/2 bunch parsley (optional)
            1. Scramble the eggs with the chilli flakes.
            2. Add the parsley.
            """;

    @TempDir
    Path folder;

    @Test
    void addsAnOperatorsRecipeAsWindowsSavesIt() throws IOException {
        Files.writeString(folder.resolve("ours.txt"), "\uFEFF// Ours\r\n" + HOUSE_EGGS.replace("\n", "\r\n"));

        Cookbook cookbook = COOKBOOK.withFolder(folder);
        Recipe recipe = cookbook.find("sunday eggs").get(0);

        assertThat(cookbook.all()).hasSize(COOKBOOK.all().size() + 1);
        assertThat(recipe)
                .extracting(Recipe::title, Recipe::minutes, Recipe::servings, Recipe::cuisine, Recipe::spice)
                .containsExactly("House eggs", 15, 2, "Turkish", Spice.MEDIUM);
        assertThat(recipe.meals()).containsExactly(Meal.BREAKFAST, Meal.LUNCH);
        assertThat(recipe.ingredients())
                .extracting(Ingredient::item)
                .containsExactly(
                        new Item("eggs", "egg", new Amount(4, null)),
                        new Item("chilli flakes", "chilli-flake", new Amount(1.5, "tsp")),
                        new Item("parsley", "parsley", new Amount(0.5, "bunch")));
        assertThat(recipe.ingredients()).extracting(Ingredient::optional).containsExactly(false, false, true);
        assertThat(recipe.steps()).endsWith("Add the parsley.");
    }

    @Test
    void aRecipeReplacesTheBuiltInOneOfItsTitle() throws IOException {
        Files.writeString(folder.resolve("ours.txt"), HOUSE_EGGS.replace("House eggs", "Omelette"));

        Cookbook cookbook = COOKBOOK.withFolder(folder);

        assertThat(cookbook.all()).hasSameSizeAs(COOKBOOK.all());
        assertThat(cookbook.find("omelette").get(0).cuisine()).isEqualTo("Turkish");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    4 eggs | 4 zorbs | 3: "zorbs" is not in the food catalogue
                    4 eggs | 4x eggs | 3: "4x" is not a quantity
                    1/2 | 1/0 | 5: "1/0" is not a quantity
                    serves 2 | serves many | 2: write a whole number from 1 to 100
                    15 min; | '' | 1: give the time and servings
                    breakfast, lunch; | '' | 1: name its meals
                    medium | spicy | 2: "spicy" is not a fact
                    2. Add | Add | 7: start an ingredient with "- " and a step with its number
                    '# House' | House | 1: start the recipe with its title
                    """)
    void aMistakeNamesItsFileLineAndFix(String right, String wrong, String message) throws IOException {
        Files.writeString(folder.resolve("ours.txt"), HOUSE_EGGS.replace(right, wrong));

        assertRefused("ours.txt:" + message);
    }

    @Test
    void reportsTheMistakesOfEveryFileAtOnce() throws IOException {
        Files.writeString(folder.resolve("a.txt"), HOUSE_EGGS + HOUSE_EGGS);
        Files.writeString(folder.resolve("b.txt"), "# Toast\n5 min; serves 1; snack\n- bread\n");

        assertRefused("a.txt:8: another recipe is called \"House eggs\"");
        assertRefused("b.txt:1: add the steps");
    }

    @Test
    void refusesAnotherEncodingAnOversizeFileAndAMissingFolder() throws IOException {
        Path file = folder.resolve("ours.txt");

        Files.writeString(file, HOUSE_EGGS, StandardCharsets.ISO_8859_1);
        assertRefused("save this file as UTF-8");
        Files.writeString(file, "\n".repeat(2_000_001));
        assertRefused("at most 2 MB");
        assertThatThrownBy(() -> COOKBOOK.withFolder(folder.resolve("none")))
                .hasMessageContaining("check that this folder exists");
    }

    private void assertRefused(String message) {
        assertThatThrownBy(() -> COOKBOOK.withFolder(folder))
                .isInstanceOf(CookbookException.class)
                .hasMessageContaining(message);
    }
}
