package org.hexswarm.shape.file;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;

/** Reads where the particles start in a save of AmoebotSim 2.0: a run (.amalgo), or its set-up (.aminit). */
final class AmoebotSimReader {
    private static final String CONTRACTED = "-1";

    private final JsonInput json;
    private final Draft draft;

    private AmoebotSimReader(JsonInput json, Draft draft) {
        this.json = json;
        this.draft = draft;
    }

    static void read(Reader text, Draft draft) throws IOException {
        JsonInput.read(text, draft, json -> new AmoebotSimReader(json, draft).save());
    }

    private void save() throws IOException {
        only("a save", "particles", particles -> json.list("particles", element -> particle()));
    }

    private void particle() throws IOException {
        Map<String, String> tail = new HashMap<>();
        json.object("a particle", key -> {
            switch (key) {
                case "tailpos" -> position(tail);
                case "tailpositionhistory" -> firstOfHistory(first -> position(tail));
                case "expansiondir" -> requireContracted();
                case "expansiondirhistory" -> firstOfHistory(first -> requireContracted());
                default -> json.skip();
            }
        });
        draft.addFlipped(
                draft.coordinate("the tail's x", tail.getOrDefault("x", "")),
                draft.coordinate("the tail's y", tail.getOrDefault("y", "")));
    }

    private void position(Map<String, String> into) throws IOException {
        json.object("a position", axis -> into.put(axis, json.text(axis)));
    }

    private void requireContracted() throws IOException {
        if (!json.text("the direction of expansion").equals(CONTRACTED)) {
            throw draft.expandedParticle();
        }
    }

    private void firstOfHistory(JsonInput.ValueReader first) throws IOException {
        int[] seen = {0};
        only(
                "a history",
                "values",
                values -> json.list("values", element -> {
                    if (seen[0]++ == 0) {
                        first.read(json);
                    } else {
                        json.skip();
                    }
                }));
    }

    /** Reads one key of an object. */
    private void only(String what, String wanted, JsonInput.ValueReader value) throws IOException {
        json.object(what, key -> {
            if (key.equals(wanted)) {
                value.read(json);
            } else {
                json.skip();
            }
        });
    }
}
