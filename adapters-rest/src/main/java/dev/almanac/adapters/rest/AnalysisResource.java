package dev.almanac.adapters.rest;

import dev.almanac.application.dataset.Catalog;
import dev.almanac.application.dataset.DatasetSettings;
import dev.almanac.application.forecasting.Backtesting;
import dev.almanac.application.forecasting.Explanation;
import dev.almanac.application.forecasting.Forecasting;
import dev.almanac.application.forecasting.Horizons;
import dev.almanac.application.forecasting.Origins;
import dev.almanac.application.forecasting.Study;
import dev.almanac.application.forecasting.Summing;
import dev.almanac.application.forecasting.Workers;
import dev.almanac.application.inputs.Snapshot;
import dev.almanac.application.planning.Simulation;
import dev.almanac.application.runs.Analyses;
import dev.almanac.application.table.Dates;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.input.BadInputException;
import dev.almanac.domain.replenishment.Policy;
import dev.almanac.domain.replenishment.StockItem;
import dev.almanac.domain.simulation.UnmetDemand;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.DATASET)
@Tag(name = "Analyses")
@Produces({MediaType.APPLICATION_JSON, Api.CSV})
@APIResponse(responseCode = "default", ref = Api.PROBLEM)
public class AnalysisResource {
    private static final int MOST_EXPLAINED = 100;
    private static final int MOST_DAYS = 3660;

    private final Catalog catalog;
    private final Analyses analyses;
    private final Exchange exchange;

    /** A page of series. */
    public record Explanations(List<Explanation> items, int offset, int limit, long total) {}

    /** As the options of the command backtest. */
    public static class BacktestQuery {
        @QueryParam("horizon")
        @Parameter(description = "By default the data set's", schema = @Schema(type = SchemaType.INTEGER))
        @Nullable
        String horizon;

        @QueryParam("origins")
        @Parameter(description = "Score the last so many windows", schema = @Schema(type = SchemaType.INTEGER))
        @Nullable
        String origins;

        @QueryParam("from")
        @Parameter(description = "Or score everything from this date on")
        @Nullable
        String from;

        @QueryParam("method")
        @Parameter(description = "With commas between them; by default the data set's")
        @Nullable
        String methods;

        @QueryParam("noRefit")
        @Parameter(description = "Fit at the first origin only", schema = @Schema(type = SchemaType.BOOLEAN))
        @Nullable
        String noRefit;

        @QueryParam("bySeries")
        @Parameter(schema = @Schema(type = SchemaType.BOOLEAN))
        @Nullable
        String bySeries;

        Origins origins() {
            Optional<Origins> last =
                    QueryValue.whole("origins", origins, 1, 1000).map(Origins.Last::new);
            Optional<Origins> since = QueryValue.read("from", from, Dates::date).map(Origins.From::new);
            if (last.isPresent() == since.isPresent()) {
                throw new BadInputException(
                        "A backtest needs one place to start.",
                        "Give either the parameter origins or the parameter from.");
            }
            return last.or(() -> since).orElseThrow();
        }
    }

    /** As the options of the command simulate. */
    public static class SimulationQuery {
        @QueryParam("from")
        @Parameter(description = "The day of the first review", required = true)
        @Nullable
        String from;

        @QueryParam("policy")
        @Parameter(description = "With commas between them; by default all that the stock has numbers for")
        @Nullable
        String policies;

        @QueryParam("backorderUnmet")
        @Parameter(schema = @Schema(type = SchemaType.BOOLEAN))
        @Nullable
        String backorderUnmet;

        @QueryParam("startAtLevel")
        @Parameter(schema = @Schema(type = SchemaType.BOOLEAN))
        @Nullable
        String startAtLevel;

        @QueryParam("refitDays")
        @Parameter(description = "By default the data set's", schema = @Schema(type = SchemaType.INTEGER))
        @Nullable
        String refitDays;

        @QueryParam("bySeries")
        @Parameter(schema = @Schema(type = SchemaType.BOOLEAN))
        @Nullable
        String bySeries;
    }

    AnalysisResource(Catalog catalog, Workers workers, Exchange exchange) {
        this.catalog = catalog;
        this.analyses = new Analyses(catalog, workers);
        this.exchange = exchange;
    }

    @GET
    @Path("/explain")
    @RolesAllowed(Roles.VIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "explain", summary = "Show what the latest run's method makes of each series")
    @APIResponse(responseCode = "200", description = "Method, parameters, factors, spikes, alarms and one-step errors")
    public Explanations explain(
            @PathParam("name") String name,
            @QueryParam("lastErrors")
                    @Parameter(description = "By default all", schema = @Schema(type = SchemaType.INTEGER))
                    @Nullable
                    String lastErrors,
            @QueryParam("offset")
                    @Parameter(
                            description = "Series to skip",
                            schema = @Schema(type = SchemaType.INTEGER, defaultValue = "0"))
                    @Nullable
                    String offset,
            @QueryParam("limit")
                    @Parameter(
                            description = "Series in the page, at most 100",
                            schema = @Schema(type = SchemaType.INTEGER, defaultValue = "10"))
                    @Nullable
                    String limit,
            @BeanParam FilterQuery filter) {
        int skip = QueryValue.whole("offset", offset, 0, Integer.MAX_VALUE / 2).orElse(0);
        int most = QueryValue.whole("limit", limit, 1, MOST_EXPLAINED).orElse(10);
        Analyses.Explained page = analyses.explain(
                name,
                filter.values(),
                QueryValue.whole("lastErrors", lastErrors, 0, Integer.MAX_VALUE).orElse(null),
                skip,
                most);
        return new Explanations(page.series(), skip, most, page.total());
    }

    @POST
    @Path("/sums")
    @Heavy
    @RolesAllowed(Roles.PLANNER)
    @Operation(
            operationId = "sum",
            summary = "Forecast groups of series afresh, with quantiles, as forecast --sum-by does")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response sums(
            @PathParam("name") String name,
            @QueryParam("sumBy")
                    @Parameter(
                            description = "Key columns or groupings, with commas between them, or total",
                            required = true)
                    @Nullable
                    String sumBy,
            @BeanParam FilterQuery filter,
            @BeanParam PageQuery page) {
        DatasetSettings settings = catalog.settingsOf(name);
        Summing summing = new Summing(
                new Forecasting(
                        settings.forecaster(catalog.methods()),
                        settings.horizon().orElse(null),
                        settings.quantiles()),
                QueryValue.required("sumBy", sumBy, text -> List.of(text.split(","))));
        return exchange.answerWhenDone(summing.of(analyses.study(name, filter.values(), exchange)), page);
    }

    @POST
    @Path("/backtests")
    @Heavy
    @RolesAllowed(Roles.PLANNER)
    @Operation(operationId = "backtest", summary = "Score methods on the stored demand: a row for each")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response backtest(
            @PathParam("name") String name,
            @BeanParam BacktestQuery query,
            @BeanParam FilterQuery filter,
            @BeanParam PageQuery page) {
        DatasetSettings settings = catalog.settingsOf(name);
        List<String> methods = QueryValue.list("method", query.methods);
        Backtesting backtesting = new Backtesting(
                methods.isEmpty()
                        ? List.of(settings.forecaster(catalog.methods()))
                        : catalog.methods().forecasters(methods, Settings.NONE),
                QueryValue.whole("horizon", query.horizon, 1, Horizons.LONGEST)
                        .orElseGet(() -> Snapshot.now(catalog, name).horizon()),
                query.origins(),
                !QueryValue.flag("noRefit", query.noRefit),
                settings.quantiles(),
                QueryValue.flag("bySeries", query.bySeries));
        Study study = analyses.study(name, filter.values(), exchange);
        return exchange.answerWhenDone(scores -> backtesting.run(study, scores, null), page);
    }

    @POST
    @Path("/simulations")
    @Heavy
    @RolesAllowed(Roles.PLANNER)
    @Operation(
            operationId = "simulate",
            summary = "Replay the stored demand and stock under order policies: a row for each")
    @APIResponse(responseCode = "200", ref = Api.LIST)
    public Response simulate(
            @PathParam("name") String name,
            @BeanParam SimulationQuery query,
            @BeanParam FilterQuery filter,
            @BeanParam PageQuery page) {
        DatasetSettings settings = catalog.settingsOf(name);
        Simulation simulation = new Simulation(
                settings.forecaster(catalog.methods()),
                settings.safetyRules(),
                QueryValue.required("from", query.from, Dates::date),
                QueryValue.list("policy", query.policies).stream()
                        .map(Policy::parse)
                        .toList(),
                QueryValue.flag("backorderUnmet", query.backorderUnmet) ? UnmetDemand.BACKORDERED : UnmetDemand.LOST,
                QueryValue.flag("startAtLevel", query.startAtLevel),
                QueryValue.whole("refitDays", query.refitDays, 1, MOST_DAYS).orElse(settings.refitDays()),
                QueryValue.flag("bySeries", query.bySeries));
        List<StockItem> stock = analyses.stock(name, filter.values());
        Study study = analyses.study(name, filter.values(), exchange);
        return exchange.answerWhenDone(rows -> simulation.run(study, stock, rows), page);
    }
}
