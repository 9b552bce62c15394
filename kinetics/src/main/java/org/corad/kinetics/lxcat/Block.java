package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.Locale;

/**
 * One process of a file.
 *
 * @param line where it starts, counted from 1
 * @param database numbers the databases of the file
 * @param product the state that it makes, or empty
 * @param threshold in J; 0 for a kind that has none
 * @param weightRatio of the product to the target, or 0 if it is not given
 */
record Block(
        String file,
        int line,
        int database,
        Kind kind,
        String target,
        String product,
        double threshold,
        double weightRatio,
        CrossSectionTable curve) {
    enum Kind {
        ELASTIC,
        EFFECTIVE,
        EXCITATION,
        IONIZATION,
        ATTACHMENT,
        ROTATION;

        boolean isInelastic() {
            return this == EXCITATION || this == IONIZATION;
        }
    }

    /** A name as files may spell it: in any case, and with any spaces. */
    static String key(String name) {
        return name.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }

    /** Names the process in a note. */
    String name() {
        String what = kind.name().toLowerCase(Locale.ROOT);
        return kind.isInelastic()
                ? String.format(
                        Locale.ROOT, "%s at %.3f eV", product.isEmpty() ? what : product, threshold / ELECTRON_VOLT)
                : what + " at line " + line;
    }
}
