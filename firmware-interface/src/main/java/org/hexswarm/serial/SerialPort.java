package org.hexswarm.serial;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import jssc.SerialPortException;
import org.hexswarm.error.LinkException;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.wire.Port;
import org.jspecify.annotations.Nullable;

/** A serial port that this controller alone drives, and that can never block it. */
public final class SerialPort implements Port {
    private static final int QUEUED_FRAMES = 512;

    private final EventLoop loop;
    private final String name;
    private final int baud;
    private @Nullable Session session;

    public SerialPort(EventLoop loop, String name, int baud) {
        this.loop = loop;
        this.name = name;
        this.baud = baud;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public void open(Listener listener) {
        if (!Devices.WINDOWS) {
            requireAccess(Path.of(name));
        }
        PortLock lock = PortLock.take(name);
        try {
            Session opened = new Session(openDevice(), lock, listener);
            loop.watch(opened);
            session = opened;
        } catch (SerialPortException e) {
            lock.release();
            throw explain(e);
        }
    }

    /** jssc reports most failures as a missing port, so the file system is asked first. */
    private void requireAccess(Path device) {
        if (!Files.exists(device)) {
            throw missing();
        }
        if (Files.isRegularFile(device) || Files.isDirectory(device)) {
            throw notSerial();
        }
        if (!Files.isReadable(device) || !Files.isWritable(device)) {
            throw forbidden();
        }
    }

    private jssc.SerialPort openDevice() throws SerialPortException {
        jssc.SerialPort device = new jssc.SerialPort(name);
        device.openPort();
        // The result is false on every pseudo-terminal, which has no modem lines, although the rest is applied.
        device.setParams(baud, jssc.SerialPort.DATABITS_8, jssc.SerialPort.STOPBITS_1, jssc.SerialPort.PARITY_NONE);
        device.purgePort(jssc.SerialPort.PURGE_RXCLEAR);
        return device;
    }

    private LinkException explain(SerialPortException failure) {
        return switch (failure.getExceptionType()) {
            case SerialPortException.TYPE_PORT_BUSY ->
                new LinkException("the port " + name
                        + " is busy; close the program that has it open, such as a serial monitor or ModemManager");
            case SerialPortException.TYPE_PERMISSION_DENIED -> forbidden();
            case SerialPortException.TYPE_INCORRECT_SERIAL_PORT -> notSerial();
            default -> missing();
        };
    }

    private LinkException missing() {
        return new LinkException("there is no port " + name + "; check the cable, and see what 'hexswarm ports' lists");
    }

    private LinkException notSerial() {
        return new LinkException(name + " is not a serial port; 'hexswarm ports' lists those that there are");
    }

    private LinkException forbidden() {
        return new LinkException("you may not open the port " + name
                + "; join the group that owns it (often: sudo usermod -aG dialout $USER), and log in again");
    }

    @Override
    public void write(byte[] frame) {
        if (session != null) {
            session.write(frame);
        }
    }

    @Override
    public void close() {
        Session closing = session;
        session = null;
        if (closing != null) {
            loop.unwatch(closing);
            closing.close();
        }
    }

    /** The port from one opening to its closing. */
    private final class Session implements EventLoop.Source {
        private final jssc.SerialPort device;
        private final PortLock lock;
        private final Listener listener;
        private final ThreadPoolExecutor writer;
        private volatile boolean broken;

        Session(jssc.SerialPort device, PortLock lock, Listener listener) {
            this.device = device;
            this.lock = lock;
            this.listener = listener;
            // A write blocks for ever if the peer stops reading. Then frames are dropped, as a line may drop them.
            this.writer = new ThreadPoolExecutor(
                    1,
                    1,
                    0,
                    TimeUnit.SECONDS,
                    new ArrayBlockingQueue<>(QUEUED_FRAMES),
                    work -> {
                        Thread thread = new Thread(work, "writer of " + name);
                        thread.setDaemon(true);
                        return thread;
                    },
                    new ThreadPoolExecutor.DiscardPolicy());
        }

        void write(byte[] frame) {
            writer.execute(() -> {
                try {
                    device.writeBytes(frame);
                } catch (SerialPortException e) {
                    broken = true;
                }
            });
        }

        @Override
        public boolean poll() {
            byte[] bytes = read();
            if (bytes != null) {
                listener.received(bytes);
            } else if (broken) {
                SerialPort.this.close();
                listener.lost();
            }
            return bytes != null;
        }

        private byte @Nullable [] read() {
            try {
                return device.readBytes();
            } catch (SerialPortException e) {
                broken = true;
                return null;
            }
        }

        /** At once, even after a failure: while it is open, a board that returns is given another name. */
        void close() {
            writer.shutdownNow();
            try {
                device.closePort();
            } catch (SerialPortException e) {
                broken = true;
            } finally {
                lock.release();
            }
        }
    }
}
