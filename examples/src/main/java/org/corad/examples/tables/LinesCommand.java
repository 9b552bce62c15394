package org.corad.examples.tables;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Line;
import org.corad.core.light.Air;
import org.corad.examples.cli.Corad;
import org.corad.examples.cli.Subcommand;
import org.corad.examples.options.PhysicsOptions;
import org.corad.examples.output.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "lines", description = "Prints the atom's lines. A two-photon decay has no wavelength and no strength.")
public final class LinesCommand extends Subcommand {
    @Mixin
    private PhysicsOptions physics = new PhysicsOptions();

    @Override
    public Integer call() {
        Atom atom = physics.atom();
        physics.noteAllButTheAtomIgnored();
        var table = new Csv(
                out(), "lower", "upper", "wavelength_vacuum_nm", "wavelength_air_nm", "A_per_s", "oscillator_strength");
        for (Line line : atom.lines()) {
            boolean spectral = line.kind() != Line.Kind.TWO_PHOTON;
            boolean inAir = spectral && line.wavelength() >= Air.MIN_WAVELENGTH;
            table.row(
                    line.lower() + 1,
                    line.upper() + 1,
                    spectral ? 1e9 * line.wavelength() : "",
                    inAir ? 1e9 * Air.fromVacuum(line.wavelength()) : "",
                    line.einsteinA(),
                    spectral ? line.oscillatorStrength() : "");
        }
        return Corad.DONE;
    }
}
