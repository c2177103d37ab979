package dev.almanac.adapters.rest;

import dev.almanac.application.demand.DemandOptions;
import dev.almanac.application.forecasting.Forecasting;
import dev.almanac.application.forecasting.Horizons;
import dev.almanac.application.forecasting.Quantiles;
import dev.almanac.domain.calendar.Grain;
import dev.almanac.domain.calendar.Region;
import dev.almanac.domain.calendar.Workdays;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecaster.MethodCatalog;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The query of a forecast. Values arrive as text, so that a bad one is refused by name and not with a bare 404. */
public class ForecastQuery {
    @QueryParam("horizon")
    @Parameter(
            description = "Periods to forecast; by default 28 days, 12 weeks, 12 months or 4 quarters",
            schema = @Schema(type = SchemaType.INTEGER))
    @Nullable
    String horizon;

    @QueryParam("method")
    @DefaultValue(MethodCatalog.AUTO)
    @Parameter(description = "The forecast method")
    String method = MethodCatalog.AUTO;

    @QueryParam("set")
    @Parameter(description = "A setting of the method, as name=value; may be repeated")
    List<String> settings = List.of();

    @QueryParam("quantiles")
    @DefaultValue(Quantiles.DEFAULT)
    @Parameter(description = "Probabilities, with commas between them")
    String quantiles = Quantiles.DEFAULT;

    @QueryParam("calendar")
    @Parameter(description = "The country or region whose holidays apply, such as DE or AU-NSW")
    @Nullable
    String calendar;

    @QueryParam("period")
    @Parameter(
            description = "Read from the dates unless given",
            schema = @Schema(enumeration = {"day", "week", "month", "quarter"}))
    @Nullable
    String period;

    @QueryParam("workdays")
    @Parameter(description = "The weekdays with demand, such as mon-fri")
    @Nullable
    String workdays;

    @QueryParam("weekStart")
    @Parameter(description = "The first day of the weeks that days are summed into; by default mon")
    @Nullable
    String weekStart;

    @QueryParam("weekEnding")
    @Parameter(
            description = "Whether a weekly date names its week's last day",
            schema = @Schema(type = SchemaType.BOOLEAN))
    @Nullable
    String weekEnding;

    @QueryParam("dateColumn")
    @Parameter(description = "The column of dates, if that is unclear")
    @Nullable
    String dateColumn;

    @QueryParam("quantityColumn")
    @Parameter(description = "The column of demand, if that is unclear")
    @Nullable
    String quantityColumn;

    @QueryParam("keys")
    @Parameter(description = "The columns that name a series, with commas between them, or none, if that is unclear")
    @Nullable
    String keys;

    Forecasting forecasting(MethodCatalog methods) {
        return new Forecasting(
                methods.forecaster(method, Settings.parse(settings)),
                QueryValue.whole("horizon", horizon, 1, Horizons.LONGEST).orElse(null),
                QueryValue.read("quantiles", quantiles, Quantiles::parse)
                        .orElseGet(() -> Quantiles.parse(Quantiles.DEFAULT)));
    }

    DemandOptions demandOptions() {
        return new DemandOptions(
                QueryValue.read("dateColumn", dateColumn, Function.identity()).orElse(null),
                QueryValue.read("quantityColumn", quantityColumn, Function.identity())
                        .orElse(null),
                QueryValue.read("keys", keys, text -> List.of(text.split(","))).orElse(List.of()),
                QueryValue.read("period", period, Grain::parse).orElse(null),
                QueryValue.read("workdays", workdays, Workdays::parse).orElse(Workdays.EVERY_DAY),
                QueryValue.read("weekStart", weekStart, Workdays::weekday).orElse(null),
                QueryValue.flag("weekEnding", weekEnding));
    }

    @Nullable
    Region region() {
        return QueryValue.read("calendar", calendar, Region::of).orElse(null);
    }
}
