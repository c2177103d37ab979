package dev.almanac.application.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One pass that forecasts and plans a whole data set.
 *
 * @param number counts up from 1 within the data set
 * @param asOf the day of the plan, if it is not the day after the history
 * @param refit whether all series were asked to be fitted anew
 * @param series how many there are to do, once it has started
 * @param failure why it failed, in words for the user
 */
public record Run(
        String dataset,
        long number,
        Status status,
        String requestedBy,
        Instant requestedAt,
        @Nullable LocalDate asOf,
        boolean refit,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,

        long series,
        long seriesDone,
        @Nullable String failure) {
    public enum Status {
        QUEUED,
        RUNNING,
        SUCCEEDED,
        FAILED,
        CANCELLED;

        public static final Set<Status> UNFINISHED = Set.of(QUEUED, RUNNING);
        public static final Set<Status> ANY = Set.of(values());
    }

    public static Run queued(
            String dataset, long number, String by, Instant at, @Nullable LocalDate asOf, boolean refit) {
        return new Run(dataset, number, Status.QUEUED, by, at, asOf, refit, null, null, 0, 0, null);
    }

    public Run started(Instant now) {
        return new Run(
                dataset,
                number,
                Status.RUNNING,
                requestedBy,
                requestedAt,
                asOf,
                refit,
                startedAt == null ? now : startedAt,
                null,
                series,
                seriesDone,
                null);
    }

    public Run progressed(long done, long of) {
        return new Run(dataset, number, status, requestedBy, requestedAt, asOf, refit, startedAt, null, of, done, null);
    }

    public Run ended(Status how, Instant now, @Nullable String why) {
        return new Run(
                dataset, number, how, requestedBy, requestedAt, asOf, refit, startedAt, now, series, seriesDone, why);
    }

    /** Whatever its progress. The number does not tell, since a data set can be deleted and made anew. */
    public boolean isSameAs(Run other) {
        return dataset.equals(other.dataset) && number == other.number && requestedAt.equals(other.requestedAt);
    }
}
