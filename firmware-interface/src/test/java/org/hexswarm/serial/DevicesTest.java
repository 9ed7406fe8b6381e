package org.hexswarm.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevicesTest {
    @Test
    void likelyPortsAreListedWithTheirLastingNamesFirst(@TempDir Path devices) throws IOException {
        Files.createDirectories(devices.resolve("serial/by-id"));
        for (String name : List.of("ttyUSB0", "ttyACM1", "ttyS0", "tty1", "null", "serial/by-id/usb-board")) {
            Files.createFile(devices.resolve(name));
        }

        assertThat(Devices.listUnder(devices))
                .map(port -> devices.relativize(Path.of(port)))
                .containsExactly(Path.of("serial/by-id/usb-board"), Path.of("ttyACM1"), Path.of("ttyUSB0"));
    }
}
