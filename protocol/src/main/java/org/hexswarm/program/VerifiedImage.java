package org.hexswarm.program;

import static org.hexswarm.program.MalformedProgramException.require;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hexswarm.proto.Image;

/** An image that passed the verifier. Engines accept nothing else. */
public final class VerifiedImage {
    /** The version that every module runs, and that an image states unless it needs more. */
    public static final int MACHINE_VERSION = 1;

    public static final int NEWEST_MACHINE_VERSION = 2;

    private final Image message;
    private final Map<Integer, Function> functions = new LinkedHashMap<>();

    /** The addresses of the functions that can reach a {@code RANDOM}. */
    private final Set<Integer> drawing = new HashSet<>();

    private VerifiedImage(Image message) {
        this.message = message;
    }

    public static VerifiedImage parse(ByteString bytes) {
        try {
            return verify(Image.parseFrom(bytes));
        } catch (InvalidProtocolBufferException e) {
            throw new MalformedProgramException("the bytes are not an image");
        }
    }

    public static VerifiedImage verify(Image message) {
        VerifiedImage image = new VerifiedImage(message);
        image.verifyHeader();
        image.verifyCode();
        image.requireFunction("activate", message.getActivate(), 0, 0);
        image.requireFunction("light", message.getLight(), 0, 1);
        return image;
    }

    /** 64-bit FNV-1a: it names an image, and a module can check it in a few lines. */
    public static long hashOf(ByteString bytes) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < bytes.size(); i++) {
            hash = (hash ^ (bytes.byteAt(i) & 0xFF)) * 0x100000001b3L;
        }
        return hash;
    }

    private void verifyHeader() {
        require(
                machineVersion() >= MACHINE_VERSION && machineVersion() <= NEWEST_MACHINE_VERSION,
                "it is for machine version %s, and this is version %s",
                machineVersion(),
                NEWEST_MACHINE_VERSION);
        requireWithin("state bits", stateBits(), Limits.STATE_BITS);
        requireWithin("steps", stepBudget(), Limits.STEP_BUDGET);
        requireWithin("bytes of code", codeBytes(), Limits.CODE_BYTES);
        require(
                message.getInitialState().size() == stateBytes()
                        && initialState().fitsIn(stateBits()),
                "the initial state is not %s bits long",
                stateBits());
    }

    private static void requireWithin(String what, int value, int limit) {
        require(value >= 1 && value <= limit, "%s %s, not 1 to %s", Integer.toUnsignedLong(value), what, limit);
    }

    private void verifyCode() {
        for (Function function : Decoder.decode(message.getCode())) {
            int needed = FunctionVerifier.verify(function, functions);
            require(
                    needed <= function.stackWords() && function.stackWords() <= Limits.STACK_WORDS,
                    "the function at %s declares %s stack words; it needs %s and the limit is %s",
                    function.address(),
                    function.stackWords(),
                    needed,
                    Limits.STACK_WORDS);
            functions.put(function.address(), function);
            for (Instruction instruction : function.body()) {
                Opcode opcode = instruction.opcode();
                require(
                        opcode.machineVersion() <= machineVersion(),
                        "unknown opcode at %s for machine version %s",
                        instruction.address(),
                        machineVersion());
                if (opcode == Opcode.RANDOM || (opcode == Opcode.CALL && drawing.contains(instruction.first()))) {
                    drawing.add(function.address());
                }
            }
        }
    }

    void requireFunction(String role, int address, int parameters, int results) {
        Function function = functions.get(address);
        require(
                function != null && function.parameters() == parameters && function.results() == results,
                "%s is not a function with %s parameters and %s results",
                role,
                parameters,
                results);
    }

    /** For a function with one result that is not part of an activation. */
    void requireQuestion(String role, int address, int parameters) {
        requireFunction(role, address, parameters, 1);
        require(!drawing.contains(address), "%s can draw, which only an activation may", role);
    }

    /** The least version of the machine that the image says it needs. */
    public int machineVersion() {
        return message.getMachineVersion();
    }

    /** Whether an activation can draw a random number. */
    public boolean draws() {
        return drawing.contains(message.getActivate());
    }

    /** Whether any of its code asks for objects. */
    public boolean feelsObjects() {
        return uses(Opcode.OBJECT);
    }

    /** Whether any of its code asks for a move. */
    public boolean moves() {
        return uses(Opcode.MOVE);
    }

    private boolean uses(Opcode opcode) {
        return functions.values().stream()
                .flatMap(function -> function.body().stream())
                .anyMatch(instruction -> instruction.opcode() == opcode);
    }

    public Image message() {
        return message;
    }

    /** What a module receives. */
    public ByteString bytes() {
        return message.toByteString();
    }

    public long hash() {
        return hashOf(bytes());
    }

    public int stateBits() {
        return message.getStateBits();
    }

    public int stateBytes() {
        return (stateBits() + Byte.SIZE - 1) / Byte.SIZE;
    }

    public int stateWords() {
        return (stateBits() + Long.SIZE - 1) / Long.SIZE;
    }

    public int codeBytes() {
        return message.getCode().size();
    }

    public int stepBudget() {
        return message.getStepBudget();
    }

    public State initialState() {
        return State.fromBytes(message.getInitialState());
    }

    /** Callees come before their callers. */
    public List<Function> functions() {
        return List.copyOf(functions.values());
    }

    public Function function(int address) {
        Function function = functions.get(address);
        if (function == null) {
            throw new IllegalArgumentException("no function at " + address);
        }
        return function;
    }
}
