package org.hexswarm.shape.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Locale;

/** The formats that can be read. */
public enum Format {
    /** Whichever the content shows. */
    AUTO,
    JSON;

    void read(BufferedReader text, Draft draft) throws IOException {
        SwarmJsonReader.read(text, draft);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
