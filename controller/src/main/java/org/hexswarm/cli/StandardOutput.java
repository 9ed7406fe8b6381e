package org.hexswarm.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import org.hexswarm.error.BadInputException;

/** Tells a reader that has gone, which is no fault, from a full disk, which is. Both get past any PrintWriter. */
final class StandardOutput extends OutputStream {
    /** Nobody is reading any more. */
    static final class ClosedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final OutputStream out;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int at, int length) {
        try {
            out.write(bytes, at, length);
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage());
            if (reason.toLowerCase(Locale.ROOT).contains("pipe") || isBrokenPipeInThisLanguage(reason)) {
                throw new ClosedException();
            }
            throw new BadInputException("cannot write to standard output: " + reason, e);
        }
    }

    /** Java gives no error number, only the system's translated words. So break a pipe, and compare. */
    private static boolean isBrokenPipeInThisLanguage(String reason) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException e) {
            return reason.equals(e.getMessage());
        }
    }
}
