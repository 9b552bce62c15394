package org.corad.examples.options;

import java.util.Collection;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Notes options that were given, on the command line or in a case file, and that change nothing. */
public final class Ignored {
    private Ignored() {}

    /** Notes each of the named options that was given, with a reason that continues "is ignored, as". */
    public static void note(CommandSpec command, String reason, Collection<String> options) {
        ParseResult given = command.commandLine().getParseResult();
        options.stream()
                .filter(given::hasMatchedOption)
                .forEach(option ->
                        command.commandLine().getErr().println("corad: note: " + option + " is ignored, as " + reason));
    }

    /** The options that a new instance of a mixin declares, but for some. */
    static List<String> optionsOf(Object mixin, String... except) {
        return CommandSpec.forAnnotatedObject(mixin).options().stream()
                .map(OptionSpec::longestName)
                .filter(name -> !List.of(except).contains(name))
                .toList();
    }
}
