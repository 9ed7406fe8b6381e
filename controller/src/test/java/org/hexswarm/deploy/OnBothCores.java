package org.hexswarm.deploy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The tests of a subclass each get a lab, once with simulated modules and once with the C core. */
@ParameterizedClass
@EnumSource(Core.class)
abstract class OnBothCores {
    @Parameter
    Core core;

    @TempDir(factory = Scratch.class)
    Path directory;

    Lab lab;

    @BeforeEach
    void makeLab() {
        lab = new Lab(core, directory);
    }
}
