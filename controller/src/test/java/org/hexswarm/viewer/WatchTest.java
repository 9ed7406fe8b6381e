package org.hexswarm.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.hexswarm.error.BadInputException;
import org.hexswarm.trace.Journal;
import org.hexswarm.trace.Origin;
import org.hexswarm.trace.Traces;
import org.hexswarm.world.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    @TempDir
    Path directory;

    private static String request(Watch watch, String line, String host) throws IOException {
        try (Socket socket =
                new Socket(watch.address().getHost(), watch.address().getPort())) {
            String request = line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void servesThePageOnLoopbackAndNothingElse() throws IOException {
        try (Watch watch = new Watch(directory.resolve("run.mcap"), 0)) {
            assertThat(watch.address().getHost()).isEqualTo("127.0.0.1");
            assertThat(request(watch, "GET /", "localhost:8000"))
                    .startsWith("HTTP/1.1 200")
                    .contains("<canvas");
            assertThat(request(watch, "POST /film", "localhost")).startsWith("HTTP/1.1 405");
            assertThat(request(watch, "GET /run.mcap", "localhost")).startsWith("HTTP/1.1 404");
            assertThat(request(watch, "GET /film", "localhost.example")).startsWith("HTTP/1.1 403");
            assertThatThrownBy(() -> new Watch(directory, watch.address().getPort()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("port " + watch.address().getPort());
        }
    }

    @Test
    void followsATraceFromBeforeItExistsAndThroughAResumption() {
        Path file = directory.resolve("run.mcap");
        Origin origin = Traces.origin("election", "line:2");
        List<Step> steps = Traces.simulate(origin);
        try (LiveFilm film = new LiveFilm(file)) {
            assertThat(film.json(false)).isEmpty();
            Journal.create(file, origin, () -> 0).close();
            assertThat(film.json(false).orElseThrow()).contains("\"rounds\":0,");

            try (Journal journal = Journal.resume(file, () -> 0)) {
                for (int turn = 0; steps.get(turn).round() <= 3; turn++) {
                    journal.roundEnded(steps.get(turn).round() - 1, 0);
                    journal.committing(turn, steps.get(turn));
                }
                assertThat(film.json(false).orElseThrow()).contains("\"rounds\":2,", "\"live\":true");
            }
            assertThat(film.json(true).orElseThrow()).contains("\"rounds\":3,", "\"live\":false");
        }
    }
}
