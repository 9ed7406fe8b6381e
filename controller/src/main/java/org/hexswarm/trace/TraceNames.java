package org.hexswarm.trace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Names, in the working directory, for the traces that are recorded unasked. */
public final class TraceNames {
    private TraceNames() {}

    public static Path dated() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);
        return unused("hexswarm-" + LocalDateTime.now(ZoneId.systemDefault()).format(format));
    }

    /** Numbered, if the plain name is taken. */
    public static Path unused(String stem) {
        Path file = Path.of(stem + ".mcap");
        for (int number = 2; Files.exists(file); number++) {
            file = Path.of(stem + "-" + number + ".mcap");
        }
        return file;
    }
}
