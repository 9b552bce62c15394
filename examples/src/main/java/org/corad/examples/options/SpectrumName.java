package org.corad.examples.options;

import java.nio.file.Path;
import org.corad.examples.output.Inputs;
import org.corad.radiation.Optics;
import org.corad.radiation.ReducedSpectrum;

/** What {@code --reduced-spectrum} names: none, a number of built-in nodes, or else a file. */
public final class SpectrumName {
    public static final String OPTION = "--reduced-spectrum";
    public static final String HELP =
            "Transfers on 48 or 64 built-in wavelengths, or on those of a file from corad reduce (default: none, the full grid).";
    public static final SpectrumName NONE = new SpectrumName("none");

    private final String text;

    SpectrumName(String text) {
        this.text = text.strip();
    }

    public boolean isNone() {
        return text.equalsIgnoreCase("none");
    }

    boolean isFile() {
        return !isNone() && !text.matches("\\d{1,9}");
    }

    /** Returns the optics on this spectrum, and notes what it turns off. */
    public Optics apply(Optics optics, PhysicsOptions physics) {
        if (isNone()) {
            return optics;
        }
        Optics reduced = optics.withReducedSpectrum(
                isFile()
                        ? ReducedSpectrum.read(Path.of(text))
                        : ReducedSpectrum.builtIn(optics, Integer.parseInt(text)));
        physics.noteIgnored("a reduced spectrum has its own nodes", "--line-nodes");
        if (!optics.redistributedLines().isEmpty()) {
            physics.note(
                    OPTION
                            + " turns off partial redistribution inside the rates, which can change the ionization ahead of a shock twofold; the emergent spectrum keeps it");
        }
        if (optics.hasDopplerShifts()) {
            physics.note(OPTION + " turns off Doppler shifts inside the rates; the emergent spectrum keeps them");
        }
        return reduced;
    }

    /** Records the nodes themselves, so that a file that has changed is not taken for the same. */
    public static void addInputs(Optics optics, Inputs inputs) {
        inputs.put(
                "reduced_spectrum",
                optics.reducedSpectrum().map(ReducedSpectrum::toString).orElse("none"),
                "none");
    }

    @Override
    public String toString() {
        return text;
    }
}
