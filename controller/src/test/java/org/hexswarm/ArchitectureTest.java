package org.hexswarm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.util.Arrays;
import org.hexswarm.testing.Needs;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/org/hexswarm/proto/"))
            .importPackages("org.hexswarm");

    private static String[] packagesOf(String module) {
        File[] directories = Needs.ROOT
                .resolve(module + "/src/main/java/org/hexswarm")
                .toFile()
                .listFiles(File::isDirectory);
        return Arrays.stream(directories)
                .map(directory -> "org.hexswarm." + directory.getName() + "..")
                .toArray(String[]::new);
    }

    @Test
    void modulesFollowTheirArrows() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("protocol")
                .definedBy(packagesOf("protocol"))
                .layer("simulator")
                .definedBy(packagesOf("simulator"))
                .layer("firmware-interface")
                .definedBy(packagesOf("firmware-interface"))
                .layer("controller")
                .definedBy(packagesOf("controller"))
                .whereLayer("protocol")
                .mayNotAccessAnyLayer()
                .whereLayer("simulator")
                .mayOnlyAccessLayers("protocol")
                .whereLayer("firmware-interface")
                .mayOnlyAccessLayers("protocol")
                .whereLayer("controller")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.hexswarm.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void algorithmsSeeOnlyTheParticleApi() {
        classes()
                .that()
                .resideInAPackage("..algorithm..")
                .should()
                .onlyDependOnClassesThat()
                .haveNameMatching(
                        "(\\[L)?(java\\.lang\\..*|org\\.jspecify\\..*|org\\.hexswarm\\.(algorithm\\..*|particle\\..*|program\\.Status))|\\[.")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCatalogKnowsTheAlgorithms() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..algorithm..", "..catalog..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..algorithm..")
                .check(PRODUCT);
    }

    @Test
    void schedulersCannotSeeStatesNorEnginesTheWorld() {
        noClasses()
                .that()
                .resideInAnyPackage("org.hexswarm.schedule", "org.hexswarm.engine")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hexswarm.world", "org.hexswarm.run")
                .check(PRODUCT);
    }
}
