package org.corad.examples.options;

import java.util.function.Function;
import org.corad.core.thermo.Composition;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Picocli's converters for the types of CoRad's options, so that each is parsed once, and in one way. */
public final class Converters {
    private Converters() {}

    public static CommandLine register(CommandLine program) {
        return Choices.register(program)
                .registerConverter(AtomName.class, of(AtomName::parse))
                .registerConverter(Composition.class, of(Composition::parse))
                .registerConverter(AtomImpactName.class, of(AtomImpactName::parse))
                .registerConverter(SpectrumName.class, SpectrumName::new)
                .registerConverter(ModelName.class, of(ModelName::parse))
                .registerConverter(ModelList.class, of(ModelList::parse));
    }

    private static <T> ITypeConverter<T> of(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }
}
