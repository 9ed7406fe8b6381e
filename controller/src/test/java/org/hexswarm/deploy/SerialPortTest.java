package org.hexswarm.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hexswarm.emulation.PseudoTerminal;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.serial.SerialPort;
import org.hexswarm.testing.Cli;
import org.hexswarm.testing.Needs;
import org.hexswarm.wire.Port;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** jssc's traps, on a pseudo-terminal. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialPortTest implements Port.Listener {
    private final EventLoop loop = EventLoop.real();
    private final PseudoTerminal terminal = new PseudoTerminal();
    private final SerialPort port = new SerialPort(loop, terminal.path().toString(), 115_200);
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private boolean lost;

    @TempDir
    Path directory;

    @Override
    public void received(byte[] bytes) {
        received.writeBytes(bytes);
    }

    @Override
    public void lost() {
        lost = true;
    }

    @AfterEach
    void close() {
        port.close();
        terminal.close();
    }

    @Test
    void everyByteGoesBothWaysAndStaleInputIsDropped() {
        byte[] all = new byte[256];
        for (int value = 0; value < all.length; value++) {
            all[value] = (byte) value;
        }
        terminal.write(new byte[] {1, 2, 3});
        port.open(this);
        port.write(all);
        loop.runUntil(() -> {
            terminal.write(terminal.read());
            return received.size() >= all.length;
        });

        assertThat(received.toByteArray()).isEqualTo(all);
    }

    @Test
    void aPeerThatStopsReadingCannotBlockTheController() {
        port.open(this);
        for (int frame = 0; frame < 2000; frame++) {
            port.write(new byte[100]);
        }
        terminal.write(new byte[] {7});
        loop.runUntil(() -> received.size() > 0);

        assertThat(received.toByteArray()).containsExactly(7);
    }

    /** java-native/jssc#94. */
    @Test
    void aPortThatVanishesInMidFrameIsReportedByTheNextPoll() {
        port.open(this);
        terminal.write(new byte[] {5, 1});
        loop.runUntil(() -> received.size() > 0);
        terminal.close();
        loop.await(loop.sleep(EventLoop.MILLISECOND));

        assertThat(lost).isTrue();
    }

    @Test
    void anIdleWaitUsesUnderFivePercentOfACore() {
        port.open(this);
        loop.await(loop.sleep(EventLoop.SECOND / 4));
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        loop.await(loop.sleep(2 * EventLoop.SECOND));

        assertThat(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before)
                .isLessThan(2 * EventLoop.SECOND / 20);
    }

    @Test
    void aSecondControllerIsKeptOutUnderAnyNameAndInAnyProcess() throws Exception {
        Path alias = Files.createSymbolicLink(directory.resolve("alias"), terminal.path());
        SerialPort second = new SerialPort(loop, alias.toString(), 115_200);
        port.open(this);

        assertThatThrownBy(() -> second.open(this)).hasMessageContaining("a hexswarm is driving it already");
        assertThat(Cli.finish(Cli.process("ports", "--port", alias)).err())
                .contains("a hexswarm is driving it already");
        port.close();
        second.open(this);
        second.close();
    }

    /** JMRI/JMRI#6597. */
    @Test
    void absentBusyAndForbiddenPortsEachGetTheirOwnRemedy() throws Exception {
        assertThat(failureOfUser(directory.resolve("ttyNone"))).contains("there is no port", "check the cable");

        jssc.SerialPort monitor = new jssc.SerialPort(terminal.path().toString());
        monitor.openPort();
        try {
            assertThat(failureOfUser(terminal.path())).contains("is busy", "close the program");
        } finally {
            monitor.closePort();
        }

        Files.setPosixFilePermissions(terminal.path(), Set.of());
        assertThat(failureOfUser(terminal.path())).contains("may not open", "dialout");
    }

    @Test
    void aFileIsNotAPortAndIsLeftAsItIs() throws Exception {
        Path file = Files.writeString(directory.resolve("notes.txt"), "mine");

        assertThat(Cli.run("ports", "--port", file).err()).contains("is not a serial port");
        assertThat(file).hasContent("mine");
    }

    /** Root may open anything, so the command runs without root's powers. */
    private static String failureOfUser(Path device) {
        ProcessBuilder ports = Cli.process("ports", "--port", device);
        if (System.getProperty("user.name").equals("root")) {
            ports.command()
                    .addAll(0, List.of(Needs.command("setpriv").toString(), "--bounding-set=-all", "--inh-caps=-all"));
        }
        Cli.Result result = Cli.finish(ports);
        assertThat(result.status()).as(result.err()).isEqualTo(3);
        return result.err();
    }
}
