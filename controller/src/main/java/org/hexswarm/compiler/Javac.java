package org.hexswarm.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.program.Limits;
import org.hexswarm.program.Status;
import org.hexswarm.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Has the JDK's compiler parse and type-check one file, in memory and with annotation processing off. */
final class Javac {
    private static final List<String> OPTIONS = List.of("--release", "17", "-proc:none", "-implicit:none", "-g");
    private static final int ERRORS_SHOWN = 10;

    /** As {@link Classes} takes them. */
    record Output(Map<String, byte[]> classFiles, Map<String, Integer> declarationLines) {}

    private final Output output = new Output(new TreeMap<>(), new HashMap<>());
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final String fileName;

    private Javac(Path source) {
        this.fileName = String.valueOf(source.getFileName());
    }

    static Output compile(Path source) {
        String text = TextFile.read(source, Limits.FILE_BYTES);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new CompileException(source + ": compiling Java takes a JDK, and this Java has no compiler");
        }
        try {
            return new Javac(source).run(compiler, text);
        } catch (IOException | URISyntaxException e) {
            throw new CompileException(source + ": " + e.getMessage());
        } catch (IllegalStateException e) {
            // The compiler's way of passing on a stack overflow.
            throw new CompileException(source + ": the Java compiler gave up; is something nested very deep?");
        }
    }

    private Output run(JavaCompiler compiler, String text) throws IOException, URISyntaxException {
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            JavacTask task = (JavacTask) compiler.getTask(
                    Writer.nullWriter(), inMemory(files), diagnostics, OPTIONS, null, List.of(source(text)));
            for (CompilationUnitTree unit : task.parse()) {
                String prefix = unit.getPackageName() == null
                        ? ""
                        : unit.getPackageName().toString().replace('.', '/') + "/";
                noteLines(
                        unit.getTypeDecls(), prefix, unit, Trees.instance(task).getSourcePositions());
            }
            refuseErrors();
            task.generate();
            refuseErrors();
            return output;
        }
    }

    private static List<Path> classPath() throws URISyntaxException {
        Set<Path> paths = new LinkedHashSet<>();
        for (Class<?> type : List.of(Algorithm.class, Status.class, Nullable.class)) {
            paths.add(Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI()));
        }
        return List.copyOf(paths);
    }

    private JavaFileObject source(String text) throws URISyntaxException {
        return new SimpleJavaFileObject(new URI("source", null, "/" + fileName, null), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            /** As when java runs a source file, the class need not be named after it. */
            @Override
            public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private JavaFileManager inMemory(JavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
                return classFile(className.replace('.', '/'));
            }
        };
    }

    private JavaFileObject classFile(String name) {
        return new SimpleJavaFileObject(URI.create("class:/output.class"), JavaFileObject.Kind.CLASS) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        output.classFiles().put(name, toByteArray());
                    }
                };
            }
        };
    }

    /** The prefix ends in the slash after a package or the dollar after a class. */
    private void noteLines(
            List<? extends Tree> members, String prefix, CompilationUnitTree unit, SourcePositions positions) {
        for (Tree member : members) {
            if (member instanceof ClassTree type) {
                noteLine(prefix + type.getSimpleName(), positions.getStartPosition(unit, type), unit);
                noteLines(type.getMembers(), prefix + type.getSimpleName() + "$", unit, positions);
            } else if (member instanceof VariableTree field && prefix.endsWith("$")) {
                String name = prefix.substring(0, prefix.length() - 1) + "." + field.getName();
                noteLine(name, positions.getStartPosition(unit, field.getType()), unit);
            }
        }
    }

    private void noteLine(String name, long position, CompilationUnitTree unit) {
        if (position >= 0) {
            output.declarationLines().put(name, (int) unit.getLineMap().getLineNumber(position));
        }
    }

    private void refuseErrors() {
        Stream<String> errors = diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> fileName + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT));
        String report = errors.limit(ERRORS_SHOWN).collect(Collectors.joining("\n"));
        if (!report.isEmpty()) {
            throw new CompileException(report);
        }
    }
}
