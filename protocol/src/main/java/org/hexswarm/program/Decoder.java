package org.hexswarm.program;

import static org.hexswarm.program.MalformedProgramException.require;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;

/** Cuts code into functions and instructions, and refuses bytes that are neither. */
final class Decoder {
    private Decoder() {}

    static List<Function> decode(ByteString code) {
        List<Function> functions = new ArrayList<>();
        int address = 0;
        while (address < code.size()) {
            require(functions.size() < Limits.FUNCTIONS, "more than %s functions", Limits.FUNCTIONS);
            Function function = function(code, address);
            functions.add(function);
            address = function.end();
        }
        return functions;
    }

    private static Function function(ByteString code, int address) {
        int start = address + Function.HEADER_BYTES;
        require(start <= code.size(), "the code ends inside the header at %s", address);
        int length = Operand.U16.read(code, address + 4);
        require(length >= 1 && length <= Limits.BODY_BYTES, "the function at %s has %s bytes", address, length);
        require(start + length <= code.size(), "the code ends inside the function at %s", address);
        List<Instruction> body = new ArrayList<>();
        int at = start;
        while (at < start + length) {
            Instruction instruction = instruction(code, at, start + length);
            body.add(instruction);
            at = instruction.next();
        }
        return new Function(
                address,
                Operand.U8.read(code, address),
                Operand.U8.read(code, address + 1),
                Operand.U8.read(code, address + 2),
                Operand.U8.read(code, address + 3),
                List.copyOf(body));
    }

    private static Instruction instruction(ByteString code, int at, int end) {
        Opcode opcode = Opcode.fromCode(code.byteAt(at));
        if (opcode == null) {
            throw new MalformedProgramException("unknown opcode at " + at);
        }
        require(at + opcode.length() <= end, "the function ends inside the instruction at %s", at);
        int first = opcode.first().read(code, at + 1);
        int second = opcode.second().read(code, at + 1 + opcode.first().bytes());
        return new Instruction(at, opcode, first, second);
    }
}
