package dev.almanac.adapters.persistence.queue;

import dev.almanac.application.runs.Step;
import dev.almanac.application.store.Run;

/** A step as the id of its task, such as {@code food/12/PLAN/0/3}. No data set has a slash in its name. */
final class StepIds {

    private StepIds() {}

    static String of(Step step) {
        return step.dataset() + "/" + step.run() + "/" + step.phase() + "/" + step.round() + "/" + step.part();
    }

    static String prefixOf(Run run) {
        return run.dataset() + "/" + run.number() + "/";
    }

    static Step parse(String id) {
        String[] parts = id.split("/", -1);
        return new Step(
                parts[0],
                Long.parseLong(parts[1]),
                Step.Phase.valueOf(parts[2]),
                Integer.parseInt(parts[3]),
                Integer.parseInt(parts[4]));
    }
}
