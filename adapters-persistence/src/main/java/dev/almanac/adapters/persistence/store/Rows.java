package dev.almanac.adapters.persistence.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.almanac.application.store.Alert;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Dataset;
import dev.almanac.application.store.Decision;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.domain.series.SeriesKey;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.ReportingPolicy;
import org.mapstruct.factory.Mappers;

/** Turns the ports' values into rows and back. A field that is left out fails the build. */
@Mapper(unmappedTargetPolicy = ReportingPolicy.ERROR)
interface Rows {
    Rows MAP = Mappers.getMapper(Rows.class);
    ObjectMapper JSON = new ObjectMapper();

    DatasetRow row(Dataset dataset);

    RunRow row(Run run);

    @Mapping(target = "proposalId", source = "id")
    @Mapping(target = "seriesKey", source = "workings.key")
    @Mapping(target = "workings", source = "workings.bytes")
    ProposalRow row(ProposedOrder proposal);

    @Mapping(target = "seriesKey", source = "key")
    @Mapping(target = "alertDate", source = "date")
    AlertRow row(Alert alert);

    @Mapping(target = "seriesKey", source = "key")
    OrderRow row(ApprovedOrder order);

    @Mapping(target = "seriesKey", source = "key")
    DecisionRow row(Decision decision);

    Dataset value(DatasetRow row);

    @Mapping(target = "started", ignore = true)
    Run value(RunRow row);

    @Mapping(target = "id", source = "proposalId")
    @Mapping(target = "inPlaceOf", ignore = true)
    @Mapping(target = "workings", source = "row")
    ProposedOrder value(ProposalRow row);

    @Mapping(target = "key", source = "seriesKey")
    @Mapping(target = "date", source = "alertDate")
    Alert value(AlertRow row);

    @Mapping(target = "key", source = "seriesKey")
    ApprovedOrder value(OrderRow row);

    @Mapping(target = "key", source = "seriesKey")
    Decision value(DecisionRow row);

    default Block workings(ProposalRow row) {
        return new Block(key(row.seriesKey), row.workings);
    }

    default String text(SeriesKey key) {
        return KeyText.of(key);
    }

    default SeriesKey key(String text) {
        return KeyText.parse(text);
    }

    /** H2 gives 1200 back as 1.2E+3. */
    default @Nullable BigDecimal plain(@Nullable BigDecimal amount) {
        return amount == null || amount.scale() >= 0 ? amount : amount.setScale(0);
    }

    default String json(Map<String, String> settings) throws JsonProcessingException {
        return JSON.writeValueAsString(settings);
    }

    default Map<String, String> settings(String json) throws JsonProcessingException {
        return JSON.readValue(json, new TypeReference<>() {});
    }
}
