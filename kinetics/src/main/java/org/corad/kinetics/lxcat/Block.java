package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.ELECTRON_VOLT;

import java.util.Locale;
import org.corad.core.InputFileException;
import org.jspecify.annotations.Nullable;

/** One process of a file. Its numbers are read when they are first asked for, and any fault in them is thrown then. */
final class Block {
    enum Kind {
        ELASTIC,
        EFFECTIVE,
        EXCITATION,
        IONIZATION,
        ATTACHMENT,
        ROTATION,
        /** A keyword that only starts like one of those that CoRad needs. */
        MISSPELT;

        boolean isInelastic() {
            return this == EXCITATION || this == IONIZATION;
        }
    }

    /** Numbers the databases of the file. */
    final int database;

    final Kind kind;
    final String target;

    /** The state that it makes, or empty. */
    final String product;

    private final Lines start;
    private Units prose;
    private @Nullable BlockBody body;

    Block(Lines start, int database, Kind kind, String target, String product, Units prose) {
        this.start = start;
        this.database = database;
        this.kind = kind;
        this.target = target;
        this.product = product;
        this.prose = prose;
    }

    /** Takes the units that are named below the last block, where nothing above has named unusual ones. */
    void addFooter(Units footer) {
        prose = footer.with(prose);
    }

    int line() {
        return start.number();
    }

    InputFileException error(String cause) {
        return start.error(cause);
    }

    BlockBody body() {
        if (body == null) {
            body = new BlockBody(start.copy(), kind, prose);
        }
        return body;
    }

    /** In J; 0 for a kind that has none. */
    double threshold() {
        return body().threshold();
    }

    /** Whether it is an inelastic process that takes energy. One with a negative threshold is the reverse of another. */
    boolean isForward() {
        try {
            return kind.isInelastic() && threshold() > 0;
        } catch (InputFileException unneededSoFar) {
            return false;
        }
    }

    /** Names the process in a note. */
    String name() {
        String what = kind.name().toLowerCase(Locale.ROOT);
        return isForward()
                ? String.format(
                        Locale.ROOT, "%s at %.3f eV", product.isEmpty() ? what : product, threshold() / ELECTRON_VOLT)
                : what + " at line " + line();
    }
}
