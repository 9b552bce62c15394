package org.corad.examples.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.corad.core.internal.TextFile;
import org.corad.core.internal.TextTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * A TOML file whose keys are a command's options without their dashes. It is turned into arguments, so that it takes
 * every option, with the same units and checks as the command line.
 */
public final class CaseFile {
    private static final long FORMAT = 1;

    /** Options that say the same thing, so that one on the command line overrides the other in the file. */
    private static final Map<String, String> RIVALS = Map.of("--pressure", "--density", "--density", "--pressure");

    private final Path path;
    private final TextFile file;
    private final CommandSpec command;

    private CaseFile(Path path, CommandSpec command) {
        this.path = path;
        this.command = command;
        file = TextFile.read(path);
    }

    /** Gives a parsed command the options of its case file, if it has one, except those on the command line. */
    public static void apply(ShockOptions options, CommandSpec command) {
        Path path = options.caseFile();
        if (path != null) {
            new CaseFile(path, command).apply();
        }
    }

    private void apply() {
        TomlParseResult toml = Toml.parse(file.text().replace('\u00A0', ' ')); // no-break spaces come with pasted text
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw file.error(
                    error.position().line(),
                    error.getMessage()
                            + "; write key = value, with a decimal point, and with words and units in straight quotes");
        }
        if (toml.isEmpty()) {
            throw file.error(0, "there are no keys; a case file needs at least one, such as speed = 40");
        }
        ParseResult given = command.commandLine().getParseResult();
        List<String> typed = given.originalArgs();
        List<String> arguments = new ArrayList<>(typed.subList(typed.indexOf(command.name()) + 1, typed.size()));
        List<OptionSpec> seen = new ArrayList<>();
        for (Map.Entry<String, Object> entry : toml.entrySet()) {
            String key = entry.getKey();
            int line =
                    Objects.requireNonNull(toml.inputPositionOf(List.of(key))).line();
            if (key.equals("format")) {
                requireFormat(entry.getValue(), line);
                continue;
            }
            OptionSpec option = option(key, entry.getValue(), line);
            if (seen.contains(option)) {
                throw file.error(line, TextTable.quoted(key) + " is given twice; each key may be given once");
            }
            seen.add(option);
            requireShape(key, option, entry.getValue(), line);
            if (!given.hasMatchedOption(option)
                    && !given.hasMatchedOption(RIVALS.getOrDefault(option.longestName(), option.longestName()))) {
                arguments.addAll(
                        0,
                        texts(option, entry.getValue()).stream()
                                .map(text -> option.longestName() + "=" + resolved(option, text))
                                .toList());
                try {
                    command.commandLine().parseArgs(arguments.toArray(String[]::new));
                } catch (ParameterException e) {
                    throw file.error(line, e.getMessage() + listAdvice(option, entry.getValue()));
                }
            }
        }
    }

    /** Refuses the lists whose items, joined, would pass for something else. */
    private void requireShape(String key, OptionSpec option, Object value, int line) {
        if (value instanceof TomlArray list && list.size() > 1 && option.type() == Path.class) {
            throw file.error(line, TextTable.quoted(key) + " takes one path, not a list");
        }
        if (value instanceof TomlArray list
                && list.toList().stream().anyMatch(item -> item instanceof TomlArray || item instanceof TomlTable)) {
            throw file.error(
                    line,
                    TextTable.quoted(key) + " has a list or table inside its list; give numbers or strings"
                            + listAdvice(option, value));
        }
    }

    private static String listAdvice(OptionSpec option, Object value) {
        if (!(value instanceof TomlArray list) || list.isEmpty()) {
            return "";
        }
        if (option.longestName().equals(CompositionOptions.NAME)) {
            return "; each item of a list is a whole gas, " + CompositionOptions.ONE_STRING;
        }
        return option.isMultiValue() || option.type() == ModelList.class || list.size() == 1
                ? ""
                : "; this key takes one value, not a list";
    }

    private void requireFormat(Object value, int line) {
        if (!value.toString().strip().matches(FORMAT + "(\\.0*)?")) {
            throw file.error(line, "format = " + value + " is unknown; this version reads format " + FORMAT);
        }
    }

    private OptionSpec option(String key, Object value, int line) {
        if (value instanceof TomlTable) {
            throw file.error(
                    line,
                    "[" + key + "] is a table; a case file has only keys such as speed = 40"
                            + (key.equalsIgnoreCase("composition")
                                    ? ", and a gas " + CompositionOptions.ONE_STRING
                                    : ""));
        }
        String name = key.replace('_', '-').toLowerCase(Locale.ROOT);
        List<String> keys = command.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .map(option -> option.longestName().substring(2))
                .toList();
        if (keys.contains(name)) {
            return command.findOption("--" + name);
        }
        var distance = LevenshteinDistance.getDefaultInstance();
        String nearest = keys.stream()
                .min(Comparator.comparing(known -> name.startsWith(known) ? 1 : distance.apply(name, known)))
                .orElseThrow();
        throw file.error(
                line,
                "the key " + TextTable.quoted(key) + " is unknown; did you mean '" + nearest + "'? The keys are "
                        + String.join(", ", keys));
    }

    /** An array repeats an option that may be repeated, and is a list with commas for any other. */
    private static List<String> texts(OptionSpec option, Object value) {
        List<String> items = value instanceof TomlArray array
                ? array.toList().stream().map(Object::toString).toList()
                : List.of(value.toString());
        return option.isMultiValue() ? items : List.of(String.join(",", items));
    }

    /** Paths count from the case file's folder. A spectrum may be written as two numbers. */
    private String resolved(OptionSpec option, String value) {
        String name = option.longestName();
        Class<?> type = option.auxiliaryTypes()[0];
        boolean isPath = type == Path.class
                || (type == SpectrumName.class && new SpectrumName(value).isFile())
                || (type == AtomName.class && AtomName.parse(value).isFile());
        if (isPath && !value.contains("://")) {
            return path.resolveSibling(value).toString();
        }
        return name.equals("--spectrum") && !value.contains(":") ? value.replace(',', ':') : value;
    }
}
