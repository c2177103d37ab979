package dev.almanac.domain.forecaster;

import dev.almanac.domain.forecast.StateReader;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.forecast.Subject;
import dev.almanac.domain.forecast.Survey;
import dev.almanac.domain.forecast.Sweep;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Shows a method that learns from all series each of them as if it had never closed. */
record OpenSweep(Sweep all) implements Sweep {

    @Override
    public void over(Consumer<Subject> visit) {
        all.over(series -> visit.accept(ClosingMethod.ifOpen(series)));
    }

    @Override
    public void over(Predicate<Subject> chosen, Consumer<Subject> visit) {
        all.over(chosen, series -> visit.accept(ClosingMethod.ifOpen(series)));
    }

    @Override
    public void conduct(Survey survey) {
        all.conduct(new Survey() {
            @Override
            public boolean mayNeed(Subject withoutDemand) {
                return survey.mayNeed(withoutDemand);
            }

            @Override
            public void visit(Subject series) {
                survey.visit(ClosingMethod.ifOpen(series));
            }

            @Override
            public void save(StateWriter out) {
                survey.save(out);
            }

            @Override
            public void add(StateReader findings) {
                survey.add(findings);
            }
        });
    }
}
