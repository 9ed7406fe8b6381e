package org.hexswarm.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hexswarm.algorithm.Election;
import org.hexswarm.algorithm.collect.Collect;
import org.hexswarm.algorithm.dle.Dle;
import org.hexswarm.algorithm.obd.Obd;
import org.hexswarm.algorithm.tow.Redirect;
import org.hexswarm.algorithm.tow.Towing;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Cell;
import org.hexswarm.program.Status;
import org.junit.jupiter.api.Test;

/** Holds the public API to a list of its signatures. Lines may be added to that list, and none changed or removed. */
class PromisedTest {
    private static final Path PROMISED = Path.of("src/test/resources/org/hexswarm/api/promised.txt");

    private static final List<Class<?>> OUTSIDE_THE_PACKAGES = List.of(
            Cell.class,
            Status.class,
            BadInputException.class,
            LinkException.class,
            Election.class,
            Obd.class,
            Dle.class,
            Collect.class,
            Towing.class,
            Redirect.class);

    @Test
    void theApiIsAsPromised() throws IOException {
        List<Class<?>> types = new ArrayList<>(OUTSIDE_THE_PACKAGES);
        new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("org.hexswarm.api", "org.hexswarm.particle")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(type -> isOffered(type.getModifiers()))
                        .forEach(types::add);
        List<String> offered =
                types.stream().flatMap(PromisedTest::signatures).sorted().toList();
        Files.write(Path.of("target/promised.txt"), offered);

        assertThat(offered)
                .as("target/promised.txt has what is offered now")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(PROMISED));
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        offered(type.getDeclaredFields()).map(Field::toGenericString),
                        offered(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        offered(type.getDeclaredMethods()).map(Method::toGenericString))
                .flatMap(lines -> lines)
                .map(line -> type.getSimpleName() + ": "
                        + line.replace("org.hexswarm.", "").replace("java.lang.", ""));
    }

    private static <M extends Member> Stream<M> offered(M[] members) {
        return Arrays.stream(members).filter(member -> !member.isSynthetic() && isOffered(member.getModifiers()));
    }

    private static boolean isOffered(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
