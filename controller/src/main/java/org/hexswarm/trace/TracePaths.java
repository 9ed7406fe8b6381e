package org.hexswarm.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.hexswarm.error.BadInputException;
import org.hexswarm.text.OutputFile;

/** Finds room for a new trace. Those that are recorded unasked go into the working directory. */
public final class TracePaths {
    private TracePaths() {}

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

    /** Refuses a file that {@link #makeWay} would, and touches nothing. */
    public static void requireAvailable(Path file, boolean overwrite) {
        if (!hasContent(file)) {
            OutputFile.requireWritable(file);
            return;
        }
        if (!overwrite) {
            throw new BadInputException(file + " already exists; choose another name, or add --overwrite");
        }
        try {
            TraceFile.openAlone(file).close();
        } catch (IOException e) {
            throw BadInputException.forFile("replace", file, e);
        }
    }

    /** Leaves a file absent or empty. Call it only when the run is sure to start: the old trace may still be needed. */
    public static Path makeWay(Path file, boolean overwrite) {
        requireAvailable(file, overwrite);
        try {
            if (hasContent(file)) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw BadInputException.forFile("replace", file, e);
        }
        return file;
    }

    private static boolean hasContent(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }
}
