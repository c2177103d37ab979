package dev.almanac.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;

/** R's {@code forecast::ets}, the yardstick for the cost of a series. */
final class Ets {

    private static final int SAMPLE = 100;

    /** R's start and its reading are left out, where Almanac's count. The levels give the 80% and 95% quantiles. */
    private static final String SCRIPT = """
            suppressMessages(library(forecast))
            demand <- as.matrix(read.csv(commandArgs(TRUE)[1], header = FALSE))
            spent <- system.time(for (i in seq_len(nrow(demand)))
                forecast(ets(ts(demand[i, ], frequency = 7)), h = 28, level = c(60, 90)))
            cat(spent[["user.self"]] + spent[["sys.self"]])
            """;

    private Ets() {}

    /** The CPU time of a fit and its forecast, as the mean over a random sample of the series. */
    static double secondsForEach(SyntheticDemand demand, Path folder) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("ets.R"), SCRIPT);
        Path sample = Files.write(
                folder.resolve("sample.csv"),
                new Random(1)
                        .ints(SAMPLE, 0, demand.series())
                        .mapToObj(index -> Arrays.stream(demand.demandOf(index), 0, demand.periods())
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(",")))
                        .toList());
        String remedy = "R could not run ets. Install it with its package forecast: on Debian, r-cran-forecast.";
        Process r;
        try {
            r = new ProcessBuilder("Rscript", script.toString(), sample.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException missing) {
            throw new IOException(remedy, missing);
        }
        String seconds = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (r.waitFor() != 0) {
            throw new IOException(remedy);
        }
        return Double.parseDouble(seconds) / SAMPLE;
    }
}
