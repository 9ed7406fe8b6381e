package org.hexswarm.viewer;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes of one frame, encoded by rising particle. */
final class Changes {
    private static final int BUFFER_BYTES = 64;

    private final byte[] bytes;

    private Changes(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Gives changes by rising particle, and then null. */
    interface Source {
        @Nullable
        Change next() throws IOException;
    }

    static Changes of(Source source) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CodedOutputStream out = CodedOutputStream.newInstance(bytes, BUFFER_BYTES);
        try {
            int previous = 0;
            for (Change change = source.next(); change != null; change = source.next()) {
                if (!change.isNone()) {
                    change.write(previous, out);
                    previous = change.particle();
                }
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Changes(bytes.toByteArray());
    }

    /** The effect of several frames in a row. Halving keeps it from being quadratic. */
    static Changes sum(List<Changes> frames) {
        if (frames.size() == 1) {
            return frames.get(0);
        }
        Cursor earlier = new Cursor(sum(frames.subList(0, frames.size() / 2)));
        Cursor later = new Cursor(sum(frames.subList(frames.size() / 2, frames.size())));
        return of(() -> {
            Change first = earlier.peek();
            Change second = later.peek();
            if (first != null && second != null && first.particle() == second.particle()) {
                earlier.take();
                later.take();
                return first.then(second);
            }
            return second == null || (first != null && first.particle() < second.particle())
                    ? earlier.take()
                    : later.take();
        });
    }

    int size() {
        return bytes.length;
    }

    void write(CodedOutputStream out) throws IOException {
        out.writeByteArrayNoTag(bytes);
    }

    private static final class Cursor {
        private final CodedInputStream in;
        private @Nullable Change ahead;
        private int particle;

        Cursor(Changes changes) {
            this.in = CodedInputStream.newInstance(changes.bytes);
        }

        @Nullable
        Change peek() throws IOException {
            if (ahead == null && !in.isAtEnd()) {
                ahead = Change.read(particle, in);
                particle = ahead.particle();
            }
            return ahead;
        }

        /** What {@link #peek} gave. */
        @Nullable
        Change take() {
            Change taken = ahead;
            ahead = null;
            return taken;
        }
    }
}
