package org.hexswarm.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a user's algorithm around a few lines. */
public final class Sources {
    public static final int MEMBERS_LINE = 4;
    public static final int ACTIVATE_LINE = 6;

    private Sources() {}

    /** The class {@code Mine}, which is final once its field {@code done} is set. */
    public static Path write(Path directory, String annotations, String members, String activate) {
        String source = """
                import org.hexswarm.particle.*; import org.hexswarm.program.Status;
                %s public class Mine extends Algorithm<Mine> {
                    boolean done; public boolean isFinal() { return done; }
                    %s
                    public void activate() {
                        %s
                    }
                }
                """.formatted(annotations, members, activate);
        try {
            return Files.writeString(directory.resolve("Mine.java"), source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
