package dev.potluck.understanding;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DayTest {
    private static final LocalDate FRIDAY = LocalDate.of(2027, 2, 5);

    @ParameterizedTest
    @CsvSource({
        "friday, 2027-02-05, 2027-01-29",
        "monday, 2027-02-08, 2027-02-01",
        "3 days, 2027-02-08, 2027-02-02",
        "two weeks ago, 2027-01-22, 2027-01-22",
        "the 2 nd, 2027-03-02, 2027-02-02",
        "the 31 st, 2027-02-28, 2027-01-31",
        "14 march, 2027-03-14, 2026-03-14",
        "feb 1, 2027-02-01, 2027-02-01",
        "december 1, 2027-12-01, 2026-12-01",
        "3 may 2028, 2028-05-03, 2028-05-03"
    })
    void becomesADateBesideToday(String said, LocalDate ahead, LocalDate back) {
        Day day = Days.first(List.of(said.split(" "))).orElseThrow();

        assertThat(day.onOrAfter(FRIDAY)).isEqualTo(ahead);
        assertThat(day.before(FRIDAY)).isEqualTo(back);
    }

    @ParameterizedTest
    @ValueSource(strings = {"30 february", "the 45 th", "2027 13 01", "soon"})
    void anImpossibleDayIsNoDay(String said) {
        assertThat(Days.first(List.of(said.split(" ")))).isEmpty();
    }
}
