package dev.almanac.application.inputs;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.Layout;
import dev.almanac.application.dataset.Listing;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Use cases: give back what a data set has been sent. */
public record InputListings(Catalog catalog) {
    public Listing demand(String dataset, Map<String, String> where) {
        return list(dataset, DemandListing.COLUMNS, inputs -> new DemandListing(inputs, new SeriesFilter(inputs, where))
                .listing());
    }

    public Listing table(String dataset, InputKind kind, Map<String, String> where) {
        catalog.get(dataset);
        return WaitingTable.find(catalog.store().blocks(), dataset, kind)
                .map(waiting -> waiting.listing(where))
                .orElseGet(() -> list(dataset, kind.firstColumns(), inputs -> inputs.listing(kind, where)));
    }

    /** A list of something that needs key columns, which is empty until demand has named them. */
    public Listing list(String dataset, List<String> columns, Function<StoredInputs, Listing> listing) {
        catalog.get(dataset);
        return Layout.find(catalog.store(), dataset).isEmpty()
                ? Listing.empty(columns)
                : listing.apply(new StoredInputs(catalog.store(), Snapshot.now(catalog, dataset)));
    }
}
