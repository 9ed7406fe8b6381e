package org.hexswarm.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Writes rows of CSV in which text stays text: no spreadsheet takes a cell for a formula. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@].*", Pattern.DOTALL);

    /** Some spreadsheets split at these whatever the file's separator, and quotes alone do not stop them all. */
    private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("(?<=[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@])");

    private static final Pattern PLAIN = Pattern.compile("[\\w./\\[\\]][\\w./\\[\\]:-]*|");

    private Csv() {}

    /** Numbers and booleans are written as they are, and anything else as text. */
    public static void writeRow(Writer out, List<?> cells) throws IOException {
        StringBuilder row = new StringBuilder();
        for (Object cell : cells) {
            row.append(cell instanceof Number || cell instanceof Boolean ? cell : quote(cell.toString()))
                    .append(',');
        }
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
    }

    private static String quote(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        String inert = (FORMULA.matcher(text).matches() ? "'" : "")
                + FORMULA_AFTER_SEPARATOR.matcher(text).replaceAll("'");
        return '"' + inert.replace("\"", "\"\"") + '"';
    }
}
