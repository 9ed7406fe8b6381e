package org.hexswarm.shape.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hexswarm.text.Words;

/**
 * The columns of a table.
 *
 * @param names in lower case, with x and y renamed if they stand for q and r
 */
record Header(Separator separator, List<String> names) {
    static final String ORIENTATION = "orientation";
    static final String MODULE = "module";

    /** If the line names q and r, or else x and y. */
    static Optional<Header> of(String line) {
        for (Separator separator : Separator.values()) {
            List<String> names = separator.split(line.toLowerCase(Locale.ROOT));
            if (!names.contains("q") && !names.contains("r")) {
                names.replaceAll(name -> name.equals("x") ? "q" : name.equals("y") ? "r" : name);
            }
            if (names.contains("q") && names.contains("r")) {
                return Optional.of(new Header(separator, names));
            }
        }
        return Optional.empty();
    }

    void check(Draft draft) {
        List<String> known = List.of("q", "r", ORIENTATION, MODULE);
        for (String name : names) {
            if (known.contains(name) && names.indexOf(name) != names.lastIndexOf(name)) {
                throw draft.error("two columns are called " + Words.quote(name));
            }
            Optional<String> meant = Words.meant(name, List.of(ORIENTATION)).filter(word -> !names.contains(word));
            if (meant.isPresent()) {
                throw draft.error("unknown column " + Words.quote(name) + "; " + Words.advice(name, known));
            }
        }
    }

    /** Empty if there is no such column, or the row stops short of it. */
    String value(List<String> row, String name) {
        int column = names.indexOf(name);
        return column >= 0 && column < row.size() ? Separator.withoutRemark(row.get(column)) : "";
    }

    boolean givesCell(List<String> row) {
        return separator.isNumber(value(row, "q")) && separator.isNumber(value(row, "r"));
    }
}
