package dev.almanac.adapters.rest;

import dev.almanac.application.decisions.OrderDesk;
import dev.almanac.application.history.Receipt;
import dev.almanac.application.store.ApprovedOrder;
import dev.almanac.application.store.ProposedOrder;
import dev.almanac.application.store.Run;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.replenishment.Amounts;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.ReportingPolicy;
import org.mapstruct.factory.Mappers;

/** Turns the use cases' values into what the routes answer, so that renaming one cannot change the API unnoticed. */
@Mapper(
        unmappedTargetPolicy = ReportingPolicy.ERROR,
        imports = {OrderDesk.class})
interface Views {
    Views MAP = Mappers.getMapper(Views.class);

    InputResource.DemandReceipt receipt(Receipt receipt, List<String> notes);

    @Mapping(target = "id", source = "run.number")
    @Mapping(target = "failure", expression = "java(run.failure() == null ? null : OptionNames.respelt(run.failure()))")
    RunResource.View run(Run run, RunResource.@Nullable Summary summary);

    @Mapping(target = "proposalId", source = "id")
    DecisionResource.Decided proposal(ProposedOrder proposal);

    @Mapping(target = "status", expression = "java(word(OrderDesk.Status.of(order)))")
    @Mapping(target = "version", ignore = true)
    DecisionResource.Decided order(ApprovedOrder order);

    default String word(Enum<?> constant) {
        return Spelling.wordFor(constant);
    }

    default BigDecimal plain(BigDecimal amount) {
        return new BigDecimal(Amounts.plain(amount));
    }
}
