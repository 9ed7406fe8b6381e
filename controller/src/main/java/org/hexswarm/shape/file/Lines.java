package org.hexswarm.shape.file;

import java.io.IOException;
import java.io.Reader;
import org.hexswarm.text.Words;
import org.jspecify.annotations.Nullable;

/** The lines of a file that are not blank, with any line ending and of bounded length. It keeps the draft's line. */
final class Lines {
    private static final char END_OF_DOS_FILE = '\u001a';

    private final Reader text;
    private final Draft draft;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int end;
    private int number;
    private boolean afterReturn;

    Lines(Reader text, Draft draft) {
        this.text = text;
        this.draft = draft;
    }

    /** Whether a line is nothing but a remark. */
    static boolean isComment(String line) {
        String start = line.stripLeading();
        return (start.startsWith("#") && !Separator.startsWithErrorValue(start))
                || start.startsWith("//")
                || start.startsWith("%");
    }

    /** Of the line last given, from 1. */
    int number() {
        return number;
    }

    /** Null at the end of the file. */
    @Nullable
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        for (boolean more = true; more; line.setLength(0)) {
            draft.at(++number);
            more = readInto(line);
            if (!line.toString().isBlank()) {
                return line.toString();
            }
        }
        return null;
    }

    /** Returns whether the line had an ending. */
    private boolean readInto(StringBuilder line) throws IOException {
        while (position < end || refill()) {
            char c = buffer[position++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c == '\r' || (c == '\n' && !secondHalf)) {
                return true;
            }
            if (line.length() == FileLimits.LINE_CHARACTERS) {
                throw draft.error("the line is past the limit of " + Words.count(line.length(), "character"));
            }
            if (!secondHalf && !isInvisible(c)) {
                line.append(c > '~' && Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return false;
    }

    /** Pasting and joining files leave these behind. */
    private static boolean isInvisible(char c) {
        return c == END_OF_DOS_FILE || (c > '~' && Character.getType(c) == Character.FORMAT);
    }

    private boolean refill() throws IOException {
        position = 0;
        end = text.read(buffer);
        return end > 0;
    }
}
