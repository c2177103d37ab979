package dev.almanac.application.decisions;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.application.store.Store;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.Amounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Use case: approve, change or reject proposals of the latest run. If one cannot be decided, none is. */
public record Review(Catalog catalog) {
    public enum Verdict {
        APPROVE,
        CHANGE,
        REJECT
    }

    /** Returns the proposals as they now stand. */
    public List<ProposedOrder> decide(String dataset, Verdict verdict, List<Choice> choices, String by) {
        Store store = catalog.store();
        return Ledger.change(catalog, dataset, by, ledger -> {
            long latestRun = store.runs().latest(dataset).map(Run::number).orElse(0L);
            Map<String, ProposedOrder> decided = new LinkedHashMap<>();
            List<ApprovedOrder> orders = new ArrayList<>();
            for (Choice choice : choices) {
                ProposedOrder seen = undecided(dataset, choice, latestRun);
                BigDecimal quantity = quantityOf(verdict, choice, seen);
                ProposedOrder after = seen.decided(statusAfter(verdict, quantity), quantity, by, ledger.now());
                if (decided.put(seen.id(), after) != null) {
                    throw new BadInputException(
                            "Proposal " + seen.id() + " is named twice.", "Keep one row for each proposal_id.");
                }
                long number =
                        ledger.record(Spelling.wordFor(verdict), seen.key(), seen.id(), quantity, choice.reason());
                if (verdict == Verdict.APPROVE) {
                    orders.add(new ApprovedOrder(
                            dataset,
                            number,
                            seen.id(),
                            seen.key(),
                            seen.supplier(),
                            quantity,
                            seen.unitCost(),
                            seen.dueDate(),
                            by,
                            ledger.now(),
                            null,
                            ApprovedOrder.PENDING));
                }
            }
            store.proposals().update(List.copyOf(decided.values()));
            store.orders().add(orders);
            return List.copyOf(decided.values());
        });
    }

    private ProposedOrder undecided(String dataset, Choice choice, long latestRun) {
        String named = "Proposal " + BadInputException.quote(choice.proposalId());
        if (choice.version() == null) {
            throw new BadInputException(named + ": the field version is missing.", "Copy it from the proposal.");
        }
        ProposedOrder proposal = catalog.store()
                .proposals()
                .find(dataset, choice.proposalId())
                .filter(found -> found.run() <= latestRun)
                .orElseThrow(() -> Refusal.notFound(
                        named + " is not known.", "Take the proposal_id from the latest run's proposals."));
        if (!proposal.status().isUndecided()) {
            throw Refusal.conflict(
                    named + " was already " + Spelling.wordFor(proposal.status()) + " by " + proposal.decidedBy() + ".",
                    "Leave it out.");
        }
        if (proposal.run() != latestRun) {
            throw Refusal.conflict(
                    named + " has been replaced by run " + latestRun + ".", "Decide on that run's proposal.");
        }
        if (proposal.version() != choice.version()) {
            throw Refusal.conflict(
                    named + " is at version " + proposal.version() + ", not " + choice.version()
                            + ", and its quantity is " + Amounts.plain(proposal.quantity()) + ".",
                    "Look at it again.");
        }
        return proposal;
    }

    private static BigDecimal quantityOf(Verdict verdict, Choice choice, ProposedOrder proposal) {
        BigDecimal quantity =
                verdict == Verdict.REJECT || choice.quantity() == null ? proposal.quantity() : choice.quantity();
        if (verdict == Verdict.CHANGE && choice.quantity() == null) {
            throw new BadInputException(
                    "Proposal " + proposal.id() + ": the field quantity is missing.", "Give the new quantity.");
        }
        if (verdict == Verdict.APPROVE && quantity.signum() == 0) {
            throw new BadInputException(
                    "Proposal " + proposal.id() + ": the quantity is 0, so there is nothing to order.",
                    "Give a quantity, or leave it out.");
        }
        return quantity;
    }

    private static ProposedOrder.Status statusAfter(Verdict verdict, BigDecimal quantity) {
        return switch (verdict) {
            case APPROVE -> ProposedOrder.Status.APPROVED;
            case CHANGE -> ProposedOrder.Status.undecided(quantity);
            case REJECT -> ProposedOrder.Status.REJECTED;
        };
    }
}
