package org.corad.examples.cookbook;

import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.core.atom.Line;
import org.corad.radiation.line.LineProfile;
import org.corad.radiation.line.LineWidths;
import org.corad.radiation.line.StarkBroadening;

/** The shape of a line, from its Doppler, natural and Stark widths. */
public final class VoigtProfile {
    private VoigtProfile() {}

    /** Returns the profile of Hα at 10,000 K and 1e20 electrons per m³, at an offset in m from its centre. */
    public static double balmerAlpha(double offset) {
        Atom hydrogen = Hydrogen.shells(40);
        Line alpha = hydrogen.line(1, 2).orElseThrow();
        double natural = LineWidths.naturalDamping(hydrogen, alpha); // rad/s
        double stark = StarkBroadening.sutton().damping(hydrogen, alpha, 1e20, 10_000); // n_e per m³, T_e in K
        double gaussian = LineWidths.dopplerFwhm(hydrogen, alpha, 10_000); // m
        double lorentzian = LineWidths.lorentzianFwhm(alpha, natural + stark); // m
        double profile = LineProfile.voigt().value(offset, gaussian, lorentzian); // 1/m, at an offset in m
        return profile;
    }
}
