package dev.almanac.application.forecasting;

import dev.almanac.application.table.Notes;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.series.DemandPanel;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Where a backtest cuts the history. Windows of one horizon follow each other without gap or overlap. */
public sealed interface Origins {
    /** The first period of each window, in order. */
    List<Integer> windowStarts(DemandPanel panel, int horizon);

    /** So many windows, the last of which ends with the data. */
    record Last(int count) implements Origins {
        public Last {
            if (count < 1) {
                throw new BadInputException("There cannot be " + count + " origins.", "Give --origins of 1 or more.");
            }
        }

        @Override
        public List<Integer> windowStarts(DemandPanel panel, int horizon) {
            int periods = panel.endPeriod() - panel.firstPeriod();
            if ((long) count * horizon >= periods) {
                Grain grain = panel.axis().grain();
                throw new BadInputException(
                        Notes.count(count, "window") + " of " + grain.count(horizon) + " would leave none of the "
                                + grain.count(periods) + " to learn from.",
                        "Give fewer --origins or a shorter --horizon.");
            }
            return every(horizon, panel.endPeriod() - count * horizon, panel);
        }
    }

    /** Windows from the first period that is dated on or after a day. The last may be cut short. */
    record From(LocalDate date) implements Origins {
        @Override
        public List<Integer> windowStarts(DemandPanel panel, int horizon) {
            TimeAxis axis = panel.axis();
            int first = axis.periodOf(date) + (axis.dateOf(axis.periodOf(date)).isBefore(date) ? 1 : 0);
            if (first <= panel.firstPeriod() || first >= panel.endPeriod()) {
                throw new BadInputException(
                        "The history cannot be cut at " + date + ".",
                        "Give --from a date after " + axis.dateOf(panel.firstPeriod()) + " and no later than "
                                + axis.dateOf(panel.endPeriod() - 1) + ".");
            }
            return every(horizon, first, panel);
        }
    }

    private static List<Integer> every(int horizon, int first, DemandPanel panel) {
        return Stream.iterate(first, start -> start < panel.endPeriod(), start -> start + horizon)
                .toList();
    }
}
