package org.hexswarm.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hexswarm.error.BadInputException;

/** Reads a user's file, within a limit on its size. */
public final class TextFile {
    private TextFile() {}

    public static byte[] bytes(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new BadInputException(file + ": larger than the limit of " + maxBytes + " bytes");
            }
            return bytes;
        } catch (IOException e) {
            throw BadInputException.forFile("read", file, e);
        }
    }

    /** UTF-8, or UTF-16 with a byte-order mark. */
    public static String read(Path file, int maxBytes) {
        byte[] bytes = bytes(file, maxBytes);
        Charset charset = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE
                ? StandardCharsets.UTF_16
                : StandardCharsets.UTF_8;
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new BadInputException(file + ": not UTF-8 text; save it as UTF-8", e);
        }
    }
}
