package org.hexswarm.conformance;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.hexswarm.testing.Needs;

/** A row of the byte-level examples that Java and C both pass. The README beside the tables defines the form. */
record Row(String name, List<Clause> clauses, String outcome) {
    static final Path TABLES = Needs.ROOT.resolve("firmware-interface/src/test/examples");

    record Clause(String keyword, String rest) {}

    static Stream<Row> read(String table) throws IOException {
        return Files.readString(TABLES.resolve(table))
                .replaceAll("#.*", "")
                .replaceAll("\\R +", " ")
                .lines()
                .filter(line -> !line.isBlank())
                .map(Row::parse);
    }

    static Row parse(String text) {
        String[] sides = text.split("=>", -1);
        String[] parts = sides[0].split("\\|");
        List<Clause> clauses = Arrays.stream(parts)
                .skip(1)
                .map(part -> (part.strip() + " ").split(" ", 2))
                .map(words -> new Clause(words[0], words[1].strip()))
                .toList();
        return new Row(parts[0].strip(), clauses, sides[1].strip());
    }

    static byte[] bytes(String hex) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String group : hex.split(" +")) {
            String[] parts = group.split("\\*");
            int times = parts.length == 1 ? 1 : Integer.parseInt(parts[1]);
            bytes.writeBytes(HexFormat.of().parseHex(parts[0].repeat(times)));
        }
        return bytes.toByteArray();
    }

    static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }

    @Override
    public String toString() {
        return name;
    }
}
