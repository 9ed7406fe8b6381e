package org.hexswarm.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.proto.Description;
import org.hexswarm.proto.Image;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Compiles an {@link Algorithm} into a program. */
public final class ProgramCompiler {
    /** Several times what the election needs, and still a small fraction of a second on a Cortex-M0. */
    private static final int STEP_BUDGET = 20_000;

    private ProgramCompiler() {}

    /** Compiles a class from its class file, which its loader must offer as a resource. */
    public static VerifiedProgram compile(Class<? extends Algorithm<?>> algorithm, String name) {
        Classes classes = new Classes(Map.of(), Map.of(), algorithm.getClassLoader());
        return compile(classes, classes.get(Type.getInternalName(algorithm), new Place(name, 1)), name);
    }

    /** Compiles the algorithm in a source file. It may use the built-in algorithms' classes. */
    public static VerifiedProgram compile(Path source) {
        Javac.Output output = Javac.compile(source);
        Classes classes =
                new Classes(output.classFiles(), output.declarationLines(), ProgramCompiler.class.getClassLoader());
        Place top = new Place(String.valueOf(source.getFileName()), 1);
        List<ClassNode> algorithms = output.classFiles().keySet().stream()
                .map(name -> classes.get(name, top))
                .filter(type -> (type.access & Opcodes.ACC_ABSTRACT) == 0 && classes.isSubtype(type, Algorithm.class))
                .toList();
        ClassNode main = algorithms.stream()
                .filter(type -> algorithms.size() == 1 || top.file().equals(Classes.simpleName(type.name) + ".java"))
                .findFirst()
                .orElseThrow(() -> top.refuse("there is no algorithm here to choose; write a class, named as the file"
                        + " is, that extends " + Algorithm.class.getName()));
        return compile(classes, main, Classes.simpleName(main.name));
    }

    private static VerifiedProgram compile(Classes classes, ClassNode algorithm, String name) {
        Initializers initializers = new Initializers(classes);
        Layout layout = new Layout(classes, initializers.construct(algorithm));
        Linker linker = new Linker(new Inference(classes, new Constants(initializers)));
        Describer describer = new Describer(classes, linker, layout.root());

        int stateBits = Math.max(1, layout.root().bits());
        Image.Builder image = Image.newBuilder()
                .setMachineVersion(VerifiedImage.MACHINE_VERSION)
                .setStateBits(stateBits)
                .setInitialState(layout.initialState().toBytes((stateBits + Byte.SIZE - 1) / Byte.SIZE))
                .setStepBudget(STEP_BUDGET)
                .setActivate(describer.activate())
                .setLight(describer.light());
        Description.Builder description = describer.describe().setName(name).addAllFields(layout.fields());
        linker.describe(description);
        return VerifiedProgram.of(image.setCode(linker.code()).build(), description.build());
    }
}
