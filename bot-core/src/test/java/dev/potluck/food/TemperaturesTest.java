package dev.potluck.food;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemperaturesTest {
    @ParameterizedTest
    @CsvSource({
        "Bake at 200°C for 20 minutes., US, Bake at 400°F for 20 minutes.",
        "Heat the oven to 180 C., US, Heat the oven to 350°F.",
        "Heat to 220°C (200°C fan)., US, Heat to 425°F (400°F fan).",
        "Cook to 74°C inside., US, Cook to 165°F inside.",
        "Bake at 350 degrees Fahrenheit., METRIC, Bake at 180°C.",
        "Fry at 350-375°F., METRIC, Fry at 180-190°C."
    })
    void converts(String step, UnitSystem system, String converted) {
        assertThat(Temperatures.convert(step, system)).isEqualTo(converted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bake at 200°C/400°F.",
                "Bake at 400°F (200°C).",
                "Bake at 200°C/180°C fan/400°F.",
                "Add 12 C water and 100 Cheerios.",
                "Turn it 180 degrees."
            })
    void leavesAloneWhatNeedsNoConverting(String step) {
        assertThat(Temperatures.convert(step, UnitSystem.US)).isEqualTo(step);
        assertThat(Temperatures.convert(step, UnitSystem.METRIC)).isEqualTo(step);
    }
}
