package dev.almanac.application.store.memory;

import dev.almanac.application.store.Proposals;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

final class MemoryProposals implements Proposals {
    final SortedRows<String, String, ProposedOrder> rows;

    MemoryProposals(Journal journal) {
        rows = new SortedRows<>(journal, Function.identity(), ProposedOrder::id);
    }

    @Override
    public Optional<ProposedOrder> find(String dataset, String id) {
        return rows.find(dataset, id);
    }

    @Override
    public List<ProposedOrder> list(Filter filter, Selection selection) {
        return SortedRows.page(
                selected(filter, selection).stream().sorted(Comparator.comparing(ProposedOrder::key)), selection);
    }

    @Override
    public long count(Filter filter, Selection selection) {
        return selected(filter, selection).size();
    }

    @Override
    public void add(List<ProposedOrder> proposals) {
        rows.put(proposals, ProposedOrder::dataset);
    }

    @Override
    public void update(List<ProposedOrder> proposals) {
        add(proposals);
    }

    @Override
    public void remove(String dataset, long run, Selection selection) {
        rows.remove(dataset, proposal -> proposal.run() == run && selection.holds(proposal.key()));
    }

    private List<ProposedOrder> selected(Filter filter, Selection selection) {
        return rows.read(filter.dataset(), proposals -> proposals.values().stream()
                .filter(proposal -> proposal.run() == filter.run() && selection.holds(proposal.key()))
                .filter(proposal -> filter.status() == null || filter.status() == proposal.status())
                .filter(proposal ->
                        filter.supplier() == null || filter.supplier().equals(proposal.supplier()))
                .toList());
    }
}
