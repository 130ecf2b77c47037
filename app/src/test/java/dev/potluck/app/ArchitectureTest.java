package dev.potluck.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            .importPackages("dev.potluck");

    private static final List<String> ADAPTERS =
            List.of("dev.potluck.telegram..", "dev.potluck.discord..", "dev.potluck.web..", "dev.potluck.speech..");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.potluck.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void foodDependsOnNothing() {
        classes()
                .that()
                .resideInAPackage("dev.potluck.food..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.potluck.food..", "java..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void onlyTheAppKnowsAnAdapter() {
        for (String adapter : ADAPTERS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(adapter, "dev.potluck.app..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(adapter)
                    .check(SOURCE);
        }
    }

    @Test
    void eachPlatformLibraryStaysInItsAdapter() {
        Map.of(
                        "org.telegram..",
                        "dev.potluck.telegram..",
                        "net.dv8tion..",
                        "dev.potluck.discord..",
                        "io.github.givimad..",
                        "dev.potluck.speech..")
                .forEach((library, adapter) -> noClasses()
                        .that()
                        .resideOutsideOfPackage(adapter)
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(library)
                        .check(SOURCE));
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(found -> assertThat(found.isAnnotatedWith(NullMarked.class))
                        .as(found.getName())
                        .isTrue());
    }
}
