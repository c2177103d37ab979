package dev.almanac.adapters.files.holidays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.calendar.Event;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.input.BadInputException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JollydayHolidaysTest {
    @ParameterizedTest
    @CsvSource({
        "GB, 2026-04-06, Easter Monday",
        "GB, 2026-04-03, Good Friday",
        "AU, 2026-06-08, King",
        "AU-NSW, 2026-06-08, King",
        "AU-QLD, 2026-10-05, King",
        "de-by, 2026-01-06, Epiphany",
        "DE-BY, 2026-10-03, Uni",
        "US, 2026-11-26, Thanksgiving",
        "AR, 2010-10-27, Holiday in October"
    })
    void knows(String code, LocalDate date, String name) {
        assertThat(holidays(code, date.getYear()))
                .anyMatch(event -> event.date().equals(date) && event.name().contains(name));
    }

    @ParameterizedTest
    @CsvSource({"DE, 2026-01-06", "DE-BE, 2026-01-06", "AU-QLD, 2026-06-08", "GB-SCT, 2026-08-31"})
    void leavesOutWhatOnlyOtherRegionsKeep(String code, LocalDate date) {
        assertThat(holidays(code, date.getYear())).isNotEmpty().noneMatch(event -> event.date()
                .equals(date));
    }

    @ParameterizedTest
    @CsvSource({"US, 2026-07-04, 2026-07-03", "GB, 2027-12-25, 2027-12-27"})
    void aHolidayOnAWeekendAlsoFallsOnItsDayOff(String code, LocalDate day, LocalDate dayOff) {
        List<Event> events = holidays(code, day.getYear());
        String name = events.stream()
                .filter(event -> event.date().equals(day))
                .findFirst()
                .orElseThrow()
                .name();

        assertThat(events)
                .filteredOn(event -> event.name().equals(name))
                .map(Event::date)
                .containsExactlyInAnyOrder(day, dayOff);
    }

    @Test
    void tellsNationalHolidaysFromRegionalOnes() {
        assertThat(holidays("DE-BY", 2026))
                .map(event -> event.date() + " " + event.region())
                .contains("2026-01-01 DE", "2026-01-06 DE-BY");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AU-NSW", "NZ"})
    void theMonarchsBirthdayIsOneEventWhoeverReigns(String code) {
        assertThat(new JollydayHolidays().holidays(Region.of(code), 2021, 2024).events())
                .filteredOn(event ->
                        event.date().getMonth() == Month.JUNE && event.date().getDayOfMonth() < 15)
                .hasSize(4)
                .map(Event::name)
                .containsOnly("King's Birthday");
    }

    @Test
    void everyCountryHasNamedHolidays() {
        assertThat(HolidayRegions.countries()).hasSizeGreaterThan(70).allSatisfy(code -> assertThat(
                        holidays(code, 2026))
                .as(code)
                .isNotEmpty()
                .noneMatch(event -> event.name().isBlank() || event.name().equalsIgnoreCase("undefined")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    UK | Did you mean GB?
                    USA | Did you mean US?
                    Germany | Did you mean DE?
                    AU-NWS | Did you mean AU-NSW?
                    DE-Bavaria | Did you mean DE-BY?
                    DE- | Use DE, alone or with one of: BB, BE
                    Atlantis | Use an ISO 3166 code
                    """)
    void anUnknownCodeIsRefusedWithNearOnes(String code, String remedy) {
        assertThatThrownBy(() -> holidays(code, 2026))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("There is no holiday calendar \"" + code.toUpperCase(Locale.ROOT) + "\".")
                .hasMessageContaining(remedy);
    }

    private static List<Event> holidays(String code, int year) {
        Region region = Region.of(code);
        return new JollydayHolidays()
                .holidays(region, year, year)
                .observedIn(region)
                .events();
    }
}
