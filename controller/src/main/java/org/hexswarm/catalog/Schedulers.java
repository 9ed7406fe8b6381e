package org.hexswarm.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hexswarm.error.BadInputException;
import org.hexswarm.run.Settings;
import org.hexswarm.schedule.Policy;
import org.hexswarm.text.Words;

/** Finds the scheduler that a user names, in any letter case. */
public final class Schedulers {
    /** Leaves the order to the modules' own timing. */
    public static final String FREE = "free";

    private Schedulers() {}

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Policy policy : Policy.values()) {
            names.add(policy.toString());
        }
        names.add(FREE);
        return names;
    }

    public static boolean isFree(String name) {
        return name.equalsIgnoreCase(FREE);
    }

    /** For {@link #FREE}, the default. */
    public static Policy policy(String name) {
        if (!names().contains(name.toLowerCase(Locale.ROOT))) {
            throw new BadInputException(
                    "there is no scheduler " + Words.quote(name) + "; " + Words.advice(name, names()));
        }
        return isFree(name) ? Settings.DEFAULT.policy() : Policy.valueOf(name.toUpperCase(Locale.ROOT));
    }

    public static void requireSimulable(String name) {
        if (isFree(name)) {
            throw new BadInputException("the scheduler 'free' follows the timing of modules, so only deploy has it");
        }
    }
}
