package org.hexswarm.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hexswarm.text.Words;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a mistake in the arguments into one line. */
final class Usage {
    private Usage() {}

    static String describe(ParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        String help = "see '" + command.qualifiedName() + " --help'";
        // A misspelt option comes first, as it is often why something else is missing.
        List<String> unmatched = mistake instanceof UnmatchedArgumentException extra
                ? extra.getUnmatched()
                : mistake.getCommandLine().getUnmatchedArguments();
        if (!unmatched.isEmpty()) {
            return unknown(unmatched.get(0), command, help);
        }
        ArgSpec argument = mistake.getArgSpec();
        String value = mistake.getValue();
        if (argument instanceof OptionSpec option && value != null && option.auxiliaryTypes()[0].isEnum()) {
            List<String> choices = Arrays.stream(option.auxiliaryTypes()[0].getEnumConstants())
                    .map(Object::toString)
                    .toList();
            return option.longestName() + " cannot be " + Words.quote(value) + "; " + Words.advice(value, choices);
        }
        String message = String.valueOf(mistake.getMessage())
                .replaceFirst("^Error: ", "")
                .replaceFirst("is not an? (int|long)$", "is not a whole number, or is too large")
                .replaceFirst("is not a (double|float)$", "is not a number");
        return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1) + "; " + help;
    }

    private static String unknown(String word, CommandSpec command, String help) {
        if (word.startsWith("-")) {
            String name = word.split("=", 2)[0];
            return "there is no option " + Words.quote(name) + "; "
                    + Words.meant(name, command.optionsMap().keySet())
                            .map(option -> "did you mean '" + option + "'?")
                            .orElse(help);
        }
        if (command.subcommands().isEmpty()) {
            return Words.quote(word) + " is one argument too many; " + help;
        }
        return "there is no command " + Words.quote(word) + "; "
                + Words.advice(word, command.subcommands().keySet());
    }
}
