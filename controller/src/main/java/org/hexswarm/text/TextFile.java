package org.hexswarm.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hexswarm.error.BadInputException;

/** Reads a user's file, within a limit on its size. The file may be a pipe: it is opened once. */
public final class TextFile {
    /** Stands for bytes that the file's encoding does not allow, as in a comment saved in a legacy code page. */
    public static final char UNREADABLE = '\uFFFD';

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextFile() {}

    public static byte[] bytes(Path file, int maxBytes) {
        try (InputStream in = limited(file, maxBytes)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw BadInputException.forFile("read", file, e);
        }
    }

    /** The whole of what {@link #open} gives. */
    public static String read(Path file, int maxBytes) {
        try (BufferedReader in = open(file, maxBytes)) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw BadInputException.forFile("read", file, e);
        }
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. See {@link #UNREADABLE}. */
    public static BufferedReader open(Path file, int maxBytes) throws IOException {
        InputStream in = new BufferedInputStream(limited(file, maxBytes));
        try {
            in.mark(Integer.BYTES);
            byte[] first = in.readNBytes(Integer.BYTES);
            in.reset();
            BufferedReader text = new BufferedReader(new InputStreamReader(in, encodingOf(first)));
            do {
                text.mark(1);
            } while (text.read() == BYTE_ORDER_MARK);
            text.reset();
            return text;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** By the mark, or else by where the zero bytes are: text starts with ASCII, and holds no NUL. */
    private static Charset encodingOf(byte[] first) {
        byte[] b = Arrays.copyOf(first, Integer.BYTES);
        Arrays.fill(b, first.length, b.length, (byte) ' ');
        if (b[0] == 0 && b[1] == 0) {
            return b[3] == 0 ? StandardCharsets.UTF_8 : Charset.forName("UTF-32BE");
        }
        if (b[1] == 0 || (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE)) {
            return b[2] == 0 && b[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = b[0] == 0 || (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF);
        return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static InputStream limited(Path file, int maxBytes) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > maxBytes) {
            throw tooLarge(file, maxBytes);
        }
        return new FilterInputStream(Files.newInputStream(file)) {
            private long total;

            @Override
            public int read(byte[] into, int at, int length) throws IOException {
                int count = super.read(into, at, length);
                total += Math.max(count, 0);
                if (total > maxBytes) {
                    throw tooLarge(file, maxBytes);
                }
                return count;
            }

            /** The JDK would seek to find out, which fails on a pipe. */
            @Override
            public int available() {
                return 0;
            }
        };
    }

    private static BadInputException tooLarge(Path file, int maxBytes) {
        return new BadInputException(file + ": larger than the limit of " + Words.count(maxBytes, "byte"));
    }
}
