package org.corad.examples.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** The constants of an enum as an option's words: {@code VRIENS_SMEETS} is {@code vriens-smeets}, in any case. */
public final class Choices {
    private Choices() {}

    /** Gives each option of a program's commands whose type is an enum its converter. */
    public static CommandLine register(CommandLine program) {
        for (CommandLine command : Stream.concat(Stream.of(program), program.getSubcommands().values().stream())
                .toList()) {
            command.getCommandSpec().options().stream()
                    .flatMap(option -> Arrays.stream(option.auxiliaryTypes()))
                    .filter(Class::isEnum)
                    .forEach(type -> register(command, type));
        }
        return program;
    }

    private static <E> void register(CommandLine command, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        command.registerConverter(
                type,
                text -> choices.stream()
                        .filter(choice -> word((Enum<?>) choice).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new TypeConversionException("'" + text + "' is unknown; use "
                                + choices.stream()
                                        .map(choice -> word((Enum<?>) choice))
                                        .collect(Collectors.joining(", ")))));
    }

    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
