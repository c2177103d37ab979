package dev.almanac.domain.forecast.minvariance;

import dev.almanac.domain.calendar.AttributeClass;
import dev.almanac.domain.calendar.DemandCalendar;
import dev.almanac.domain.forecast.ErrorVariance;
import dev.almanac.domain.forecast.FittedModel;
import dev.almanac.domain.forecast.Forecast;
import dev.almanac.domain.forecast.InnovationSpread;
import dev.almanac.domain.forecast.ModelSummary;
import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.input.Spelling;
import dev.almanac.domain.series.DemandHistory;
import java.util.Arrays;
import java.util.List;

/**
 * The latest window and what was made of it.
 *
 * @param noise of one-step errors at an index of 1; it is taken to grow in step with the index
 */
record MinVarianceModel(Choices choices, int nextPeriod, Window window, Decomposition parts, ErrorVariance noise)
        implements FittedModel {
    /** A weekday with a lower index than this hardly sells, so its errors say little about the other days. */
    private static final double LOW_INDEX = 0.1;

    /** What stays as the window slides. */
    record Choices(Blend blend, int weekdays, boolean alphaGiven) {}

    static MinVarianceModel start(Choices choices, Window window, SmoothingConstant constant) {
        return over(choices, window, constant, ErrorVariance.NONE);
    }

    private static MinVarianceModel over(
            Choices choices, Window window, SmoothingConstant constant, ErrorVariance noise) {
        Decomposition parts = new Decomposition(window, choices.blend(), choices.weekdays(), constant);
        return new MinVarianceModel(choices, window.lastPeriod() + 1, window, parts, noise);
    }

    /** The model of the window that ends with the next period. */
    MinVarianceModel slidTo(Window next, SmoothingConstant constant) {
        double error = next.demand(next.size() - 1) - parts.forecast(nextPeriod);
        double index = parts.index(nextPeriod);
        return over(choices, next, constant, index < LOW_INDEX ? noise : noise.after(error / Math.sqrt(index)));
    }

    @Override
    public String method() {
        return MinVariance.NAME;
    }

    /** An update searches nothing: where the closed form has no solution, the constant stays as it was. */
    @Override
    public MinVarianceModel update(double demand, DemandCalendar calendar) {
        DemandHistory.requireValid(demand);
        if (!DemandHistory.isKnown(demand)) {
            return new MinVarianceModel(choices, nextPeriod + 1, window, parts, noise);
        }
        return slidTo(
                window.slidTo(nextPeriod, demand),
                (rho, values) -> choices.alphaGiven()
                        ? parts.alpha()
                        : SmoothingConstant.closedForm(rho).orElse(parts.alpha()));
    }

    @Override
    public Forecast forecast(int horizon, DemandCalendar calendar) {
        double variance = noise.orGuessFrom(parts.level());
        // Even with no smoothing, the end of a line through n points follows the newest of them by about 4/n.
        double gain = Math.max(parts.alpha(), 4.0 / window.size());
        double[] means = new double[horizon];
        double[] indices = new double[horizon];
        double[] shocks = new double[horizon];
        double[] response = new double[horizon];
        Arrays.setAll(means, step -> parts.forecast(nextPeriod + step));
        Arrays.setAll(indices, step -> parts.index(nextPeriod + step));
        Arrays.setAll(shocks, step -> Math.sqrt(variance * indices[step]) / Math.max(LOW_INDEX, indices[step]));
        Arrays.setAll(response, step -> step == 0 ? 1 : gain);
        return new Forecast(nextPeriod, means, new InnovationSpread(shocks, response, indices));
    }

    @Override
    public ModelSummary summary(DemandCalendar calendar) {
        Blend blend = choices.blend();
        ModelSummary summary = ModelSummary.EMPTY
                .with("alpha", parts.alpha())
                .with("rho", parts.rho())
                .with("linear-weight", blend.of(1, 0, 0))
                .with("quadratic-weight", blend.of(0, 1, 0))
                .with("cubic-weight", blend.of(0, 0, 1))
                .with("blend-positive", window.trend(blend).isPresent())
                .with("level", parts.level())
                .with("trend", parts.slope());
        if (choices.weekdays() > 1) {
            List<String> names = AttributeClass.DAY.attributes(calendar.axis());
            for (int day = 0; day < names.size(); day++) {
                summary = summary.withFactor(Spelling.wordFor(AttributeClass.DAY), names.get(day), parts.index(day));
            }
        }
        return summary;
    }

    @Override
    public double factorIn(int period, DemandCalendar calendar) {
        return parts.index(period);
    }

    @Override
    public void save(StateWriter out) {
        out.whole(choices.blend().quadratic()).whole(choices.blend().cubic());
        window.save(out);
        noise.save(out.number(parts.alpha()).whole(nextPeriod));
    }

    /** Reads on from the blend. */
    static MinVarianceModel restore(Choices choices, StateReader saved) {
        Window window = Window.restore(saved);
        double alpha = saved.number();
        Decomposition parts = new Decomposition(window, choices.blend(), choices.weekdays(), (rho, values) -> alpha);
        return new MinVarianceModel(choices, saved.whole(), window, parts, ErrorVariance.restore(saved));
    }
}
