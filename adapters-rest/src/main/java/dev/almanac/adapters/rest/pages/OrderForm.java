package dev.almanac.adapters.rest.pages;

import dev.almanac.application.browsing.Digest;
import dev.almanac.application.browsing.SeriesLine;
import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.decisions.Choice;
import dev.almanac.application.decisions.Review;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.Numbers;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A form of proposals that was sent. Each row has the field {@code row}, of its id, version and quantity as they were
 * shown, and the field {@code quantity-ID}. Whichever button was pressed, no quantity that was typed is lost.
 */
record OrderForm(Catalog catalog, Visit visit) {

    private record Row(Choice choice, boolean edited) {}

    /** Changes with any proposal, for a decision on more of them than a page shows. */
    static String stampOf(Digest digest) {
        return digest.run().number() + "." + digest.lastDecision();
    }

    /**
     * Makes all of the form's decisions or none, and says what was done.
     *
     * @param listed the proposals on all pages of the list that the form is on
     */
    String submit(Digest digest, Supplier<List<SeriesLine>> listed) {
        Map<String, Row> rows = new LinkedHashMap<>();
        visit.all("row").stream()
                .map(this::rowOf)
                .forEach(row -> rows.put(row.choice().proposalId(), row));
        Review.Verdict verdict = visit.has("reject") ? Review.Verdict.REJECT : Review.Verdict.APPROVE;
        List<Choice> decided = new ArrayList<>();
        if (visit.has("approve-all")) {
            all(digest, listed.get())
                    .forEach(order -> decided.add(Optional.ofNullable(rows.remove(order.id()))
                            .map(Row::choice)
                            .orElseGet(() -> new Choice(order.id(), order.version(), null, null))));
        } else if (visit.has("approve") || visit.has("reject")) {
            String one = visit.text(Spelling.wordFor(verdict));
            (one.isEmpty() ? visit.all("chosen") : List.of(one))
                    .stream()
                            .flatMap(id -> Stream.ofNullable(rows.remove(id)))
                            .forEach(row -> decided.add(row.choice()));
            if (decided.isEmpty()) {
                throw new BadInputException(
                        "No order is ticked.", "Tick those that you want to " + Spelling.wordFor(verdict) + ".");
            }
        }
        List<Choice> edited =
                rows.values().stream().filter(Row::edited).map(Row::choice).toList();
        catalog.change(visit.dataset(), settings -> {
            Stream.concat(edited.stream(), decided.stream()).forEach(choice -> requireAsSeen(choice, digest));
            decided.stream().filter(choice -> verdict == Review.Verdict.APPROVE).forEach(this::requireQuantity);
            Review review = new Review(catalog);
            review.decide(
                    visit.dataset(), Review.Verdict.CHANGE, edited, visit.user().name());
            return review.decide(visit.dataset(), verdict, decided, visit.user().name());
        });
        String saved = edited.isEmpty() ? "" : "Saved the quantity of " + Notes.count(edited.size(), "order") + ".";
        if (decided.isEmpty()) {
            return saved.isEmpty() ? "No quantity had changed." : saved;
        }
        return ((verdict == Review.Verdict.APPROVE ? "Approved " : "Rejected ") + Notes.count(decided.size(), "order")
                        + ". " + saved)
                .strip();
    }

    private Stream<ProposedOrder> all(Digest digest, List<SeriesLine> lines) {
        if (!visit.text("approve-all").equals(stampOf(digest))) {
            throw Refusal.conflict(
                    "Proposals have changed since you opened this page, so nothing was approved.",
                    "Reload, and look at them again.");
        }
        if (lines.size() > Choice.MOST) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "At most " + Notes.count(Choice.MOST, "order") + " can be approved at once.",
                    "Choose a supplier, or search.");
        }
        return lines.stream().map(line -> Objects.requireNonNull(line.order()));
    }

    private Row rowOf(String field) {
        String[] parts = field.split(" ");
        if (parts.length != 3) {
            throw new BadInputException(
                    BadInputException.quote(field) + " does not name a proposal.", "Reload the page.");
        }
        BigDecimal quantity = visit.require("quantity-" + parts[0], Numbers::decimal);
        return new Row(
                new Choice(parts[0], Visit.whole(parts[1]), quantity, null),
                quantity.compareTo(Numbers.decimal(parts[2])) != 0);
    }

    /** The use case guards the same, but names a proposal by its id, which a planner never sees. */
    private void requireAsSeen(Choice choice, Digest digest) {
        ProposedOrder now = stored(choice)
                .filter(found -> found.run() == digest.run().number())
                .orElseThrow(() -> Refusal.conflict(
                        "Run " + digest.run().number()
                                + " has replaced these proposals since you opened this page, so nothing was saved.",
                        "Reload, and look at the new ones."));
        if (!Objects.equals(now.version(), choice.version())) {
            throw Refusal.conflict(
                    "The proposal for " + Figures.name(now.key())
                            + " has changed since you opened this page: it is now "
                            + Figures.exact(now.quantity()) + ", " + Spelling.wordFor(now.status())
                            + (now.decidedBy() == null ? "" : ", last decided by " + now.decidedBy())
                            + ". Nothing was saved.",
                    "Reload, and look at it again.");
        }
    }

    private void requireQuantity(Choice choice) {
        if (choice.quantity() != null && choice.quantity().signum() == 0) {
            throw new BadInputException(
                    "The quantity for "
                            + Figures.name(stored(choice).orElseThrow().key())
                            + " is 0, so there is nothing to approve.",
                    "Give a quantity, or reject it.");
        }
    }

    private Optional<ProposedOrder> stored(Choice choice) {
        return catalog.store().proposals().find(visit.dataset(), choice.proposalId());
    }
}
