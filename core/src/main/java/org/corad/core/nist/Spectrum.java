package org.corad.core.nist;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.corad.core.Constants;
import org.corad.core.atom.Element;

/** An element in one charge state, named as spectroscopists do: He I is neutral helium. */
record Spectrum(String symbol, int charge) {
    /**
     * Symbols and masses in u, by atomic number: IUPAC's abridged standard atomic weights, or the mass number of a
     * long-lived isotope where there is none.
     */
    private static final List<String> TABLE = List.of("""
            H 1.008 He 4.0026 Li 6.94 Be 9.0122 B 10.81 C 12.011 N 14.007 O 15.999 F 18.998 Ne 20.180
            Na 22.990 Mg 24.305 Al 26.982 Si 28.085 P 30.974 S 32.06 Cl 35.45 Ar 39.95 K 39.098 Ca 40.078
            Sc 44.956 Ti 47.867 V 50.942 Cr 51.996 Mn 54.938 Fe 55.845 Co 58.933 Ni 58.693 Cu 63.546 Zn 65.38
            Ga 69.723 Ge 72.630 As 74.922 Se 78.971 Br 79.904 Kr 83.798 Rb 85.468 Sr 87.62 Y 88.906 Zr 91.224
            Nb 92.906 Mo 95.95 Tc 97 Ru 101.07 Rh 102.91 Pd 106.42 Ag 107.87 Cd 112.41 In 114.82 Sn 118.71
            Sb 121.76 Te 127.60 I 126.90 Xe 131.29 Cs 132.91 Ba 137.33 La 138.91 Ce 140.12 Pr 140.91 Nd 144.24
            Pm 145 Sm 150.36 Eu 151.96 Gd 157.25 Tb 158.93 Dy 162.50 Ho 164.93 Er 167.26 Tm 168.93 Yb 173.05
            Lu 174.97 Hf 178.49 Ta 180.95 W 183.84 Re 186.21 Os 190.23 Ir 192.22 Pt 195.08 Au 196.97 Hg 200.59
            Tl 204.38 Pb 207.2 Bi 208.98 Po 209 At 210 Rn 222 Fr 223 Ra 226 Ac 227 Th 232.04
            Pa 231.04 U 238.03 Np 237 Pu 244 Am 243 Cm 247 Bk 247 Cf 251 Es 252 Fm 257
            Md 258 No 259 Lr 262 Rf 267 Db 268 Sg 269 Bh 270 Hs 269 Mt 277 Ds 281
            """.split("\\s+"));

    /** First ionization energies in eV by atomic number, rounded. Each element's second is at least 1.6 times as high. */
    private static final List<String> FIRST_LIMITS = List.of("""
            13.6 24.6 5.4 9.3 8.3 11.3 14.5 13.6 17.4 21.6 5.1 7.6 6.0 8.2 10.5 10.4 13.0 15.8 4.3 6.1
            6.6 6.8 6.7 6.8 7.4 7.9 7.9 7.6 7.7 9.4 6.0 7.9 9.8 9.8 11.8 14.0 4.2 5.7 6.2 6.6
            6.8 7.1 7.1 7.4 7.5 8.3 7.6 9.0 5.8 7.3 8.6 9.0 10.5 12.1 3.9 5.2 5.6 5.5 5.5 5.5
            5.6 5.6 5.7 6.1 5.9 5.9 6.0 6.1 6.2 6.3 5.4 6.8 7.5 7.9 7.8 8.4 9.0 9.0 9.2 10.4
            6.1 7.4 7.3 8.4 9.3 10.7 4.1 5.3 5.4 6.3 5.9 6.2 6.3 6.0 6.0 6.0 6.2 6.3 6.4 6.5
            6.6 6.6 5.0 6.0 6.8 7.8 7.7 7.6 9.0 10.0
            """.split("\\s+"));

    private static final List<String> ONES = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");
    private static final List<String> TENS =
            List.of("", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC", "C", "CX");

    /** Reads {@code He}, {@code He I} or {@code He 1}. A bare nucleus counts too, as a limit row may name one. */
    static Optional<Spectrum> parse(String name) {
        String[] words = name.strip().split("[\\s_]+", -1);
        int protons = protons(words[0]);
        String stage = words.length == 1 ? "I" : words[1];
        return protons == 0 || words.length > 2
                ? Optional.empty()
                : IntStream.rangeClosed(1, protons + 1)
                        .filter(n ->
                                roman(n).equals(stage) || Integer.toString(n).equals(stage))
                        .mapToObj(n -> new Spectrum(words[0], n - 1))
                        .findFirst();
    }

    /** The isotope of hydrogen whose ionization energy in J this is, to 4e-5. The isotopes differ by 9e-5 or more. */
    static Optional<Spectrum> hydrogenWithLimit(double energy) {
        return List.of("H", "D", "T").stream()
                .map(symbol -> new Spectrum(symbol, 0))
                .filter(isotope -> {
                    double rydberg = EnergyUnit.RYDBERG.joules() * (1 - Constants.ELECTRON_MASS / isotope.mass());
                    return Math.abs(energy / rydberg - 1) < (isotope.symbol.equals("H") ? 1.5e-4 : 4e-5);
                })
                .findFirst();
    }

    int protons() {
        return protons(symbol);
    }

    /** Whether an ionization energy in J is nearer to those of this element's ions than to the neutral atom's. */
    boolean isTooHighForNeutral(double limit) {
        return limit > 1.4 * Double.parseDouble(FIRST_LIMITS.get(protons() - 1)) * Constants.ELECTRON_VOLT;
    }

    boolean hasOneElectron() {
        return protons(symbol) == charge + 1;
    }

    /** In kg. */
    double mass() {
        return switch (symbol) {
            case "H" -> Element.HYDROGEN.mass();
            case "D" -> 2.014101778 * Constants.ATOMIC_MASS_UNIT;
            case "T" -> 3.016049281 * Constants.ATOMIC_MASS_UNIT;
            default -> Double.parseDouble(TABLE.get(TABLE.indexOf(symbol) + 1)) * Constants.ATOMIC_MASS_UNIT;
        };
    }

    @Override
    public String toString() {
        return symbol + " " + roman(charge + 1);
    }

    private static int protons(String symbol) {
        int index = TABLE.indexOf(symbol.equals("D") || symbol.equals("T") ? "H" : symbol);
        return index % 2 == 0 ? index / 2 + 1 : 0;
    }

    private static String roman(int number) {
        return TENS.get(number / 10) + ONES.get(number % 10);
    }
}
