package org.corad.kinetics.lxcat;

import static org.corad.core.Constants.BOHR_RADIUS;
import static org.corad.core.Constants.BOLTZMANN;
import static org.corad.core.Constants.ELECTRON_VOLT;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.corad.core.nist.EnergyUnit;
import org.jspecify.annotations.Nullable;

/** The units that some lines name for the energies and the cross-sections of a table. */
record Units(@Nullable Unit energy, @Nullable Unit area) {
    static final Units NONE = new Units(null, null);

    /**
     * A unit as a line names it.
     *
     * @param size in J or m²
     * @param column where in the line it stands
     * @param inHeader whether the line heads a table's columns, and is no sentence
     */
    record Unit(String name, double size, int line, int column, boolean inHeader) {
        boolean isUsual() {
            return name.equals("ev") || name.matches("m ?2");
        }
    }

    private static final String AREAS = "[cn]?m ?2|(?:å|ang|angstr[oö]ms?) ?2|(?:(?:pi|π)[ *·]*)?(?:a_?[0o]|bohr) ?2"
            + "|(?:mega)?barns?|mbarn|sq(?:uare|\\.)? (?:cm|centimet(?:er|re)s?|angstr[oö]ms?)";
    private static final String FACTOR = "(?:(\\d++(?:\\.\\d*+)?e-\\d{1,2}|10 ?\\(?-\\d{1,2})\\)?[ x×*·]*+)?(?<![a-z])";
    private static final Pattern AREA = Pattern.compile(FACTOR + "(" + AREAS + ")(?![\\w/])");

    /** In a sentence, these few letters could be anything. */
    private static final Pattern HEADER_AREA = Pattern.compile(FACTOR + "(" + AREAS + "|a ?2|mb)(?![\\w/])");

    private static final String ENERGIES = "[kmμ]?ev|megaev|ry|ryd|rydbergs?|hartrees?|cm-1|1/cm|joules?";
    private static final Pattern ENERGY = Pattern.compile(
            "(?:(?:energ(?:y|ies)|thresholds?)(?: \\w++){0,3}? ?(?:in |[(\\[/:=] ?)(?:units of )?|units?\\b.{0,40}?\\b)("
                    + ENERGIES + ")\\b(?! (?:state|level|series|atom))");
    private static final Pattern HEADER_ENERGY =
            Pattern.compile("(?<![a-z])(" + ENERGIES + "|ha|eh|j|k|a\\.?u\\.?)(?![\\w-])");
    private static final Pattern THRESHOLD =
            Pattern.compile("(?<![a-z])(" + ENERGIES + "|ha|a\\.u\\.|(?<=\\d )j$)(?![\\w-]| (?:state|level|series))");
    private static final Pattern ATOMIC_AREA = Pattern.compile("(?<=section|sigma|σ)[ (\\[/_]++()(a\\.?u\\.?)(?!\\w)");
    private static final Pattern HEADER_WORDS =
            Pattern.compile("electron|energy|cross|sections?|sigma|units?|xsec|xs|eps|in|of|[eqσε]|[^\\p{L}\\d]");
    private static final Pattern HEADER = Pattern.compile("\\W*+(?:columns?\\b|(?:electron )?energy ?[(\\[])");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[] *+([^)\\]]*\\p{L}[^)\\]]*)[)\\]]");

    /** A sentence about what a table once was. */
    private static final Pattern HISTORY = Pattern.compile("convert|original|instead of");

    static Units in(Lines line) {
        String text = plain(line.text());
        Matcher atomic = ATOMIC_AREA.matcher(text);
        Matcher areaPart = atomic.find() ? atomic : HEADER_AREA.matcher(text);
        String blanked = areaPart.replaceAll(found -> " ".repeat(found.group().length()));
        Matcher energyPart = HEADER_ENERGY.matcher(blanked);
        if (HEADER.matcher(text).lookingAt()
                || HEADER_WORDS
                        .matcher(energyPart.replaceAll(""))
                        .replaceAll("")
                        .isEmpty()) {
            return new Units(energy(energyPart.reset(), line, true), area(areaPart.reset(), line, true));
        }
        return HISTORY.matcher(text).find()
                ? NONE
                : new Units(energy(ENERGY.matcher(text), line, false), area(AREA.matcher(text), line, false));
    }

    /** The unit that follows a threshold on its line. */
    static @Nullable Unit ofThreshold(Lines line) {
        return energy(THRESHOLD.matcher(plain(line.text())), line, true);
    }

    /** Refuses a header that has something in brackets where it lacks a unit. */
    void requireKnown(Lines line) {
        String text = plain(line.text());
        if (HEADER.matcher(text).lookingAt()) {
            int known = (energy == null ? 0 : 1) + (area == null ? 0 : 1);
            line.require(
                    known == 2 || BRACKETS.matcher(text).results().count() <= known,
                    "this line names a unit that is unknown; give energies in eV, keV, Ry, Hartree or J, and"
                            + " cross-sections in m2, cm2, A2, a02, pi a02 or Mb, perhaps with a factor as in 1e-16 cm2");
        }
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.substring(0, Math.min(text.length(), 300)), Normalizer.Form.NFKC)
                .replace("MeV", "megaev")
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replaceAll("[\\^{}$\\\\]|\\*\\*", "");
    }

    private static @Nullable Unit energy(Matcher found, Lines line, boolean inHeader) {
        if (!found.find()) {
            return null;
        }
        String name = found.group(1);
        double size = switch (name) {
            case "ev" -> ELECTRON_VOLT;
            case "μev" -> 1e-6 * ELECTRON_VOLT;
            case "mev" -> 1e-3 * ELECTRON_VOLT;
            case "kev" -> 1e3 * ELECTRON_VOLT;
            case "megaev" -> 1e6 * ELECTRON_VOLT;
            case "cm-1", "1/cm" -> EnergyUnit.PER_CENTIMETRE.joules();
            case "k" -> BOLTZMANN;
            case "j", "joule", "joules" -> 1;
            default -> (name.startsWith("ry") ? EnergyUnit.RYDBERG : EnergyUnit.HARTREE).joules();
        };
        return new Unit(name, size, line.number(), found.start(1), inHeader);
    }

    private static @Nullable Unit area(Matcher found, Lines line, boolean inHeader) {
        if (!found.find()) {
            return null;
        }
        String factor = found.group(1) == null || found.group(1).isEmpty()
                ? "1"
                : found.group(1).replaceFirst("^10 ?\\(?-", "1e-");
        String name = found.group(2);
        double size;
        if (name.matches(".*(a_?[0o]|bohr).*|a\\.?u\\.?")) {
            size = (name.matches("(pi|π).*") ? Math.PI : 1) * BOHR_RADIUS * BOHR_RADIUS;
        } else if (name.contains("b")) {
            size = name.startsWith("m") ? 1e-22 : 1e-28;
        } else if (name.matches("(.* )?[aå].*")) {
            size = 1e-20;
        } else {
            size = name.startsWith("m") ? 1 : name.startsWith("n") ? 1e-18 : 1e-4;
        }
        return new Unit(
                (factor.equals("1") ? "" : factor + " ") + name,
                Double.parseDouble(factor) * size,
                line.number(),
                found.start(2),
                inHeader);
    }

    /** These units, and the others where these name none. */
    Units over(Units others) {
        return new Units(energy == null ? others.energy : energy, area == null ? others.area : area);
    }

    /** Adds a later line of the same text. The usual units displace no others, since LXCat's preamble names them. */
    Units with(Units later) {
        return new Units(
                energy == null || (later.energy != null && !later.energy.isUsual()) ? later.energy : energy,
                area == null || (later.area != null && !later.area.isUsual()) ? later.area : area);
    }

    Units headers() {
        return only(true);
    }

    Units withoutHeaders() {
        return only(false);
    }

    private Units only(boolean inHeader) {
        return new Units(
                energy != null && energy.inHeader == inHeader ? energy : null,
                area != null && area.inHeader == inHeader ? area : null);
    }
}
