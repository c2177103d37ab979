package dev.almanac.application.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What every store must do. Extend it in the tests of yours. Each test uses data sets of its own. */
public abstract class StoreContract {
    private static final Instant NOON = Instant.parse("2026-12-21T12:00:00.123Z");
    private static final LocalDate DAY = LocalDate.of(2026, 12, 24);
    private static final SeriesKey A = SeriesKey.of("A", "Perth");
    private static final SeriesKey B = SeriesKey.of("B", "Perth");
    private static final SeriesKey C = SeriesKey.of("C", "Sydney");

    private final String name = "set-" + UUID.randomUUID();
    private final String other = "other-" + UUID.randomUUID();
    private final Shelf shelf = new Shelf(name, "demand", -1);

    protected abstract Store store();

    @Test
    public void dataSetsAreReplacedByNameAndListedInOrder() {
        Dataset changed = new Dataset(name, Map.of("period", "week", "set", "\"ü\"=\\"), NOON, NOON.plusSeconds(1));
        store().datasets().put(dataset(name));
        store().datasets().put(changed);
        store().datasets().put(dataset(other));

        assertThat(store().datasets().find(name)).contains(changed);
        assertThat(store().datasets().find("absent")).isEmpty();
        assertThat(store().datasets().all()).containsSubsequence(dataset(other), changed);
    }

    @Test
    public void keysAreTextInTheOrderOfTheirCharactersPartByPart() {
        List<Block> inOrder = Stream.of(
                        SeriesKey.of(),
                        SeriesKey.of("", ""),
                        SeriesKey.of("007", "x"),
                        SeriesKey.of("7", "x"),
                        SeriesKey.of("A", "z"),
                        SeriesKey.of("A\tB", "a"),
                        SeriesKey.of("A B", "a"),
                        SeriesKey.of("B", "'; --"),
                        SeriesKey.of("a", "x"),
                        SeriesKey.of("Ä", "x"),
                        SeriesKey.of("日本", "🙂"))
                .map(StoreContract::block)
                .toList();
        List<Block> shuffled = new ArrayList<>(inOrder);
        Collections.shuffle(shuffled, new Random(1));
        store().blocks().put(shelf, shuffled);

        assertThat(store().blocks().list(shelf, Selection.ALL)).isEqualTo(inOrder);
    }

    @Test
    public void aSelectionIsARangeAPatternAndAPage() {
        store().blocks().put(shelf, List.of(block(A), block(B), block(C)));

        assertThat(keys(Selection.between(A, C))).containsExactly(B, C);
        assertThat(keys(Selection.between(null, B))).containsExactly(A, B);
        assertThat(keys(Selection.matching(SeriesKey.of("", "Perth")))).containsExactly(A, B);
        assertThat(keys(Selection.matching(SeriesKey.of("C", "")))).containsExactly(C);
        assertThat(keys(Selection.matching(B))).containsExactly(B);
        assertThat(keys(Selection.ALL.page(1, 1))).containsExactly(B);
        assertThat(store().blocks().count(shelf, Selection.between(A, null).page(1, 1)))
                .isEqualTo(2);
    }

    @Test
    public void aPatternMatchesWholePartsAndHasNoWildcardCharacters() {
        SeriesKey odd = SeriesKey.of("5%_\\!", "Perth");
        store().blocks().put(shelf, List.of(block(A), block(odd), block(SeriesKey.of("Perth", "East Perth"))));

        assertThat(keys(Selection.matching(SeriesKey.of("", "Perth")))).containsExactly(odd, A);
        assertThat(keys(Selection.matching(SeriesKey.of("5%_\\!", "")))).containsExactly(odd);
        assertThat(keys(Selection.matching(SeriesKey.of("%", "")))).isEmpty();
        assertThat(keys(Selection.matching(SeriesKey.of("_", "")))).isEmpty();
    }

    @Test
    public void blocksAreReplacedAndRemovedOnTheirOwnShelfOnly() {
        Shelf next = new Shelf(name, "demand", 0);
        Block large = new Block(A, new byte[2_000_000]);
        store().blocks().put(shelf, List.of(block(A), block(B), block(C)));
        store().blocks().put(next, List.of(block(B)));
        store().blocks().put(shelf, List.of(large));
        store().blocks().remove(shelf, Selection.between(A, B));

        assertThat(store().blocks().find(shelf, List.of(A, B, C))).containsExactlyInAnyOrder(large, block(C));
        assertThat(store().blocks().find(next, List.of(A, B))).containsExactly(block(B));
        assertThat(store().blocks().find(next, List.of())).isEmpty();
        assertThat(store().blocks().shelves(name)).containsExactly(shelf, next);
    }

    @Test
    public void chunksHoldEachBlockOnce() {
        List<Block> blocks = IntStream.range(10_000, 12_500)
                .mapToObj(i -> block(SeriesKey.of("" + i)))
                .toList();
        store().blocks().put(shelf, blocks);

        List<Block> seen = new ArrayList<>();
        store().blocks().inChunks(shelf, Selection.ALL.page(100, 2_200), seen::addAll);

        assertThat(seen).isEqualTo(blocks.subList(100, 2_300));
    }

    @Test
    public void runsAreListedNewestFirst() {
        Run failed = run(1).started(NOON).progressed(3, 4).ended(Run.Status.FAILED, NOON, "No demand.");
        Stream.of(run(1), run(2), run(3), run(4), failed).forEach(store().runs()::put);
        store().runs().remove(name, 3);

        assertThat(store().runs().find(name, 1)).contains(failed);
        assertThat(store().runs().list(name, Run.Status.UNFINISHED)).containsExactly(run(4), run(2));
        assertThat(store().runs().list(other, Run.Status.ANY)).isEmpty();
    }

    @Test
    public void proposalsAreFilteredUpdatedAndRemoved() {
        ProposedOrder approved =
                proposal(1, B, "Mill").decided(ProposedOrder.Status.APPROVED, new BigDecimal("0.3"), "ana", NOON);
        store().proposals()
                .add(List.of(
                        proposal(1, C, null), proposal(1, B, "Mill"), proposal(1, A, "Mill"), proposal(2, A, null)));
        store().proposals().update(List.of(approved));

        assertThat(store().proposals().find(name, approved.id())).contains(approved);
        assertThat(store().proposals().list(new Proposals.Filter(name, 1, null, "Mill"), Selection.ALL))
                .containsExactly(proposal(1, A, "Mill"), approved);
        assertThat(store().proposals()
                        .count(new Proposals.Filter(name, 1, ProposedOrder.Status.OPEN, null), Selection.ALL))
                .isEqualTo(2);

        store().proposals().remove(name, 1, Selection.between(null, B));
        assertThat(store().proposals().list(new Proposals.Filter(name, 1, null, null), Selection.ALL))
                .containsExactly(proposal(1, C, null));
        assertThat(store().proposals().find(name, proposal(2, A, null).id())).isPresent();
    }

    @Test
    public void alertsAreRankedByCost() {
        List<Alert> ranked =
                List.of(alert(C, "spike", 9), alert(A, "alarm", 2), alert(A, "spike", 2), alert(B, "alarm", 2));
        store().alerts().add(List.of(ranked.get(3), ranked.get(2), ranked.get(0), ranked.get(1)));

        assertThat(store().alerts().list(name, 1, null, Selection.ALL)).isEqualTo(ranked);
        assertThat(store().alerts().list(name, 1, "alarm", Selection.ALL.page(1, 5)))
                .containsExactly(ranked.get(3));

        store().alerts().remove(name, 1, Selection.matching(A));
        assertThat(store().alerts().count(name, 1, null, Selection.ALL)).isEqualTo(2);
        assertThat(store().alerts().count(name, 2, null, Selection.ALL)).isZero();
    }

    @Test
    public void ordersAreReadFromACursorAndCountedUntilARevision() {
        ApprovedOrder recorded = order(9, B).with(11L, 5);
        store().orders().add(List.of(order(10, A), order(9, B), order(2, C)));
        store().orders().update(List.of(recorded));

        assertThat(store().orders().find(name, recorded.proposalId())).contains(recorded);
        assertThat(store().orders().after(name, 2, 1)).containsExactly(recorded);
        assertThat(store().orders().countedAt(name, 4, Selection.between(null, B)))
                .containsExactly(recorded, order(10, A));
        assertThat(store().orders().countedAt(name, 5, Selection.ALL)).containsExactly(order(2, C), order(10, A));
    }

    @Test
    public void decisionsAreKeptInOrder() {
        assertThat(store().decisions().last(name)).isZero();
        store().decisions().add(List.of(decision(1, B), decision(2, A), decision(3, B)));

        assertThat(store().decisions().last(name)).isEqualTo(3);
        assertThat(store().decisions().after(name, 1, Selection.ALL)).containsExactly(decision(2, A), decision(3, B));
        assertThat(store().decisions().count(name, Selection.matching(B))).isEqualTo(2);
    }

    @Test
    public void aChangeSeesItsOwnWorkAndLeavesNoneIfItFails() {
        store().blocks().put(shelf, List.of(block(A)));
        RuntimeException failure = new UnsupportedOperationException();

        assertThatThrownBy(() -> store().inChange(name, () -> {
                    store().blocks().remove(shelf, Selection.ALL);
                    store().inChange(name, this::fill);
                    assertThat(keys(Selection.ALL)).containsExactly(B);
                    assertThat(rowsOfEachPort()).containsOnly(1L);
                    throw failure;
                }))
                .isSameAs(failure);

        assertThat(keys(Selection.ALL)).containsExactly(A);
        assertThat(rowsOfEachPort()).containsOnly(0L);
    }

    @Test
    public void changesUnderOneNameWaitForEachOtherAlsoInsideOthers() {
        AtomicInteger outerNames = new AtomicInteger();
        Runnable nextDecision = () -> store().inChange(name + "/" + outerNames.incrementAndGet(), () -> {
            long last = store().change(name, () -> store().decisions().last(name));
            store().decisions().add(List.of(decision(last + 1, A)));
        });
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            CompletableFuture.allOf(IntStream.range(0, 40)
                            .mapToObj(i -> CompletableFuture.runAsync(nextDecision, threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            threads.shutdown();
        }

        assertThat(store().decisions().last(name)).isEqualTo(40);
    }

    @Test
    public void deletingTakesAllOfOneDataSetAndNothingElse() {
        fill();
        store().datasets().put(dataset(other));
        store().blocks().put(new Shelf(other, "demand", -1), List.of(block(B)));

        store().delete(name);

        assertThat(rowsOfEachPort()).containsOnly(0L);
        assertThat(store().blocks().shelves(name)).isEmpty();
        assertThat(store().datasets().find(other)).isPresent();
        assertThat(store().blocks().shelves(other)).hasSize(1);
    }

    private void fill() {
        store().datasets().put(dataset(name));
        store().blocks().put(shelf, List.of(block(B)));
        store().runs().put(run(1));
        store().proposals().add(List.of(proposal(1, A, null)));
        store().alerts().add(List.of(alert(A, "alarm", 1)));
        store().orders().add(List.of(order(1, A)));
        store().decisions().add(List.of(decision(1, A)));
    }

    private List<Long> rowsOfEachPort() {
        return List.of(
                store().datasets().find(name).stream().count(),
                store().runs().find(name, 1).stream().count(),
                store().proposals().count(new Proposals.Filter(name, 1, null, null), Selection.ALL),
                store().alerts().count(name, 1, null, Selection.ALL),
                (long) store().orders().after(name, 0, 10).size(),
                store().decisions().count(name, Selection.ALL));
    }

    private List<SeriesKey> keys(Selection selection) {
        return store().blocks().list(shelf, selection).stream().map(Block::key).toList();
    }

    private static Dataset dataset(String name) {
        return new Dataset(name, Map.of("period", "day"), NOON, null);
    }

    private static Block block(SeriesKey key) {
        return new Block(key, new byte[] {0, -1, (byte) key.hashCode()});
    }

    private Run run(long number) {
        return Run.queued(name, number, "ana", NOON, DAY, true);
    }

    private ProposedOrder proposal(long run, SeriesKey key, @Nullable String supplier) {
        return new ProposedOrder(
                name,
                run,
                run + "-" + key.values().get(0),
                1,
                ProposedOrder.Status.OPEN,
                supplier,
                new BigDecimal("1200"),
                new BigDecimal("123456789012.000001"),
                null,
                DAY,
                null,
                null,
                block(key));
    }

    private Alert alert(SeriesKey key, String kind, double cost) {
        return new Alert(name, 1, key, kind, DAY, cost, "Look at it.");
    }

    private ApprovedOrder order(long number, SeriesKey key) {
        return new ApprovedOrder(
                name,
                number,
                "1-" + number,
                key,
                "Mill",
                BigDecimal.TEN,
                new BigDecimal("1.25"),
                DAY,
                "ana",
                NOON,
                null,
                ApprovedOrder.PENDING);
    }

    private Decision decision(long number, SeriesKey key) {
        return new Decision(
                name, number, NOON, "ana", "override", key, "7", BigDecimal.ONE, DAY, DAY.plusDays(1), "Fair");
    }
}
