package dev.almanac.bootstrap.cli;

import dev.almanac.domain.forecaster.MethodCatalog;
import dev.almanac.domain.safety.SafetyRules;
import picocli.CommandLine.Option;

/** The option of the commands that can put any method under the safety rules. */
final class SafetyArguments {
    @Option(
            names = "--safety-rules",
            description = "Lift the first three weeks after a drop or a trend; see almanac methods.")
    private boolean safetyRules;

    MethodCatalog catalog() {
        return safetyRules ? MethodCatalog.STANDARD.under(SafetyRules::standard) : MethodCatalog.STANDARD;
    }
}
