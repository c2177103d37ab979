package dev.almanac.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A server on a free port of loopback with one data set, and a stock system's calls to it. */
final class Server implements AutoCloseable {

    private static final Pattern LISTENING = Pattern.compile("listening on (http://\\S+)\\s");
    private static final Pattern STEP_SECONDS =
            Pattern.compile("almanac_step_seconds_sum.*phase=\"(\\w+)\"\\S* (\\S+)");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, Double> stepSeconds = new HashMap<>();
    private final Program program;
    private final String dataset;

    Server(Path folder, Map<String, String> environment) throws IOException, InterruptedException {
        program = new Program(folder, environment, "serve", "--port", 0);
        dataset = program.awaitOutput(LISTENING) + "/api/v1/datasets/retail";
        send(request("")
                .header("Content-Type", "application/json")
                .PUT(BodyPublishers.ofString(
                        "{\"period\": \"day\", \"horizon\": 28, \"calendar\": \"" + SyntheticDemand.CALENDAR + "\"}")));
    }

    Cost upload(String method, String table, Path file) throws IOException, InterruptedException {
        Instant start = Instant.now();
        Duration cpu = program.cpu();
        send(request(table).header("Content-Type", "text/csv").method(method, BodyPublishers.ofFile(file)));
        return new Cost(Duration.between(start, Instant.now()), program.cpu().minus(cpu));
    }

    /** From the request for a run until it has succeeded. */
    Cost run(boolean refit) throws IOException, InterruptedException {
        Instant start = Instant.now();
        Duration cpu = program.cpu();
        awaitSuccess(start(refit));
        return new Cost(Duration.between(start, Instant.now()), program.cpu().minus(cpu));
    }

    /** Returns the run's id. */
    int start(boolean refit) throws IOException, InterruptedException {
        return JSON.readTree(send(request("/runs?refit=" + refit).POST(BodyPublishers.noBody())))
                .get("id")
                .asInt();
    }

    void awaitSuccess(int run) throws IOException, InterruptedException {
        JsonNode ended = await(run, state -> state.hasNonNull("finishedAt"));
        assertThat(ended.get("status").asText()).as(ended.toString()).isEqualTo("succeeded");
    }

    JsonNode await(int run, Predicate<JsonNode> reached) throws IOException, InterruptedException {
        JsonNode state;
        do {
            program.requirePatience();
            Thread.sleep(200);
            state = JSON.readTree(send(request("/runs/" + run)));
        } while (!reached.test(state));
        return state;
    }

    /** As by {@code kill -9}. */
    void kill() {
        ProcessHandle.of(pid()).ifPresent(ProcessHandle::destroyForcibly);
    }

    String forecastOf(int series) throws IOException, InterruptedException {
        return send(request("/forecasts?item=" + SyntheticDemand.itemOf(series) + "&location="
                + SyntheticDemand.locationOf(series)));
    }

    /** The seconds that the steps of each phase have taken together, since the last call. */
    String steps() throws IOException, InterruptedException {
        Map<String, String> spent = new TreeMap<>();
        STEP_SECONDS
                .matcher(send(HttpRequest.newBuilder(URI.create(dataset).resolve("/q/metrics"))))
                .results()
                .forEach(phase -> {
                    double total = Double.parseDouble(phase.group(2));
                    spent.put(
                            phase.group(1),
                            String.format(Locale.ROOT, "%.2f", total - stepSeconds.getOrDefault(phase.group(1), 0.0)));
                    stepSeconds.put(phase.group(1), total);
                });
        return "seconds of steps " + spent;
    }

    long pid() {
        return program.pid();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(dataset + path)).timeout(Duration.ofMinutes(15));
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    @Override
    public void close() {
        program.close();
    }
}
