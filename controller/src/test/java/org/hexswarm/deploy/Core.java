package org.hexswarm.deploy;

import org.hexswarm.module.Firmware;
import org.hexswarm.module.SimulatedFirmware;
import org.hexswarm.testing.NativeFirmware;

/** The two implementations of a module. Every guarantee is tested on both. */
enum Core {
    JAVA,
    C;

    Firmware.Factory factory() {
        return this == JAVA ? SimulatedFirmware.factory() : NativeFirmware.factory();
    }
}
