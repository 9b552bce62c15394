package org.corad.kinetics.lxcat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Level;

/**
 * What the free text that names a state tells of its levels.
 *
 * @param label the text without the element, the outer brackets and any energy
 * @param subshells the places that it gives the outer electron
 * @param multiplicity 2S + 1, or 0 if it does not say
 * @param isWhole whether it means all the levels that it allows
 * @param isGuess whether the notation has other readings, so that only a threshold can bear it out
 * @param isLump whether it stands for several levels that it need not list
 */
record StateName(
        String label, List<Subshell> subshells, int multiplicity, boolean isWhole, boolean isGuess, boolean isLump) {
    /** Either number may be {@link Level#UNRESOLVED}. */
    record Subshell(int shell, int orbital) {
        boolean holds(Atom atom, int level) {
            int own = atom.levels().get(level).orbital();
            return (shell < 0 || atom.shell(level) == shell) && (orbital < 0 || own < 0 || own == orbital);
        }
    }

    private static final String ORBITALS = "spdfghi";
    private static final Pattern ENERGY = Pattern.compile("[(,;@ ]*+\\d++(?:[.,]\\d++)? ?ev\\)?");
    private static final Pattern SUBSHELL = Pattern.compile("(?<![\\w/])([1-9])([spdfg])(?=[(')+,: ]|$)");
    private static final Pattern SHELL = Pattern.compile("(n ?= ?|n)?(\\d{1,3})[ ,]*+(?:(?:singlet|triplet)s?)?");
    private static final Pattern LUMP = Pattern.compile("[+>≥]|\\dor\\d|\\d-\\d|sum|tot|lump|high|rest|all|ryd|exc");

    /** Helium's terms: 2S3, as LoKI writes it, then 23S or 2^3S, and then 1s2s 3S. */
    private static final List<Pattern> HELIUM_TERMS = List.of(
            Pattern.compile("(?<n>\\d)(?<l>[spdfg])(?<m>[13])"),
            Pattern.compile("(?<n>\\d{1,2})(?<m>[13])(?<l>[spdfg])[*o]?[\\d,]*+"),
            Pattern.compile("(?:1s1?[.,]?)?(?<n>\\d)(?<l>[spdfg])[:,.(]?(?<m>[13])[spdfg][*o]?[\\d,)]*+"));

    private static final Pattern PASCHEN = Pattern.compile(":? ?([1-6])([spd])(\\d{1,2})['!]*+");
    private static final Pattern LEVEL_TERM = Pattern.compile(" (\\d{1,2})[SPDFGHI]");

    /** A name as files may spell it: in any case, with any spaces and with any kind of brackets. */
    static String key(String name) {
        return plain(name).replace(" ", "");
    }

    /** The same without an energy, since the product {@code Ar*(11.5eV)} may return as the target {@code Ar*}. */
    static String keyWithoutEnergy(String name) {
        return withoutEnergy(plain(name)).replace(" ", "");
    }

    private static String plain(String name) {
        return Normalizer.normalize(name.substring(0, Math.min(name.length(), 200)), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('{', '(')
                .replace('[', '(')
                .replace('}', ')')
                .replace(']', ')')
                .replace('′', '\'')
                .replace('\t', ' ')
                .replace("^", "");
    }

    private static String withoutEnergy(String plain) {
        return ENERGY.matcher(plain).replaceAll("");
    }

    static StateName of(String name, Atom atom) {
        String text = withoutEnergy(plain(name)).replace(" and ", "+").strip();
        String label = text.replaceFirst("^[a-z]*+(?:\\d?\\+{1,3}(?=[(*]))?[*_ ]*+", "")
                .replaceFirst("^\\((.*?)\\)?$", "$1")
                .strip();
        int multiplicity = text.contains("triplet") ? 3 : text.contains("singlet") ? 1 : 0;
        String symbol = atom.charge() == 0 ? atom.element().symbol() : "";
        for (Pattern notation : symbol.equals("He") ? HELIUM_TERMS : List.<Pattern>of()) {
            Matcher term = notation.matcher(label.replaceAll("[ _]", ""));
            if (term.matches()) {
                Subshell subshell = subshell(term.group("n"), term.group("l"));
                return new StateName(label, List.of(subshell), Integer.parseInt(term.group("m")), true, true, false);
            }
        }
        Matcher paschen = PASCHEN.matcher(label);
        if (symbol.equals("Ar") && paschen.matches()) {
            return new StateName(label, List.of(paschen(paschen)), 0, false, true, false);
        }
        Matcher shell = SHELL.matcher(label);
        if (shell.matches() && (shell.group(1) != null || atom.element().outerElectrons() == 1)) {
            var whole = new Subshell(Integer.parseInt(shell.group(2)), Level.UNRESOLVED);
            return new StateName(label, List.of(whole), multiplicity, true, shell.group(1) == null, false);
        }
        List<Subshell> subshells = SUBSHELL.matcher(label)
                .results()
                .map(found -> subshell(found.group(1), found.group(2)))
                .toList();
        boolean isWhole = !subshells.isEmpty()
                && subshells.stream().allMatch(each -> each.shell > 0)
                && label.matches("[^(']*\\d[spdfg](?:[ ,]*+(?:singlet|triplet)s?)?");
        boolean isLump = LUMP.matcher(label).find()
                || (subshells.isEmpty() && (label.isEmpty() || multiplicity > 0 || text.contains("*")));
        return new StateName(label, subshells, multiplicity, isWhole, false, isLump);
    }

    /** Of a subshell that cannot be, such as the 1p that one database writes for 2p, only the letter is believed. */
    private static Subshell subshell(String shell, String letter) {
        int orbital = ORBITALS.indexOf(letter);
        return new Subshell(Integer.parseInt(shell) > orbital ? Integer.parseInt(shell) : Level.UNRESOLVED, orbital);
    }

    /** In Paschen's notation argon's 4s is 1s and its 4p is 2p, and the primed levels of 3d are 3s1. */
    private static Subshell paschen(Matcher name) {
        int number = Integer.parseInt(name.group(1));
        int orbital = name.group(2).equals("s") && name.group(3).equals("1") ? 2 : ORBITALS.indexOf(name.group(2));
        return new Subshell(number + (orbital == 2 ? 0 : 3 - orbital), orbital);
    }

    /** The name with none of its readings, for when the threshold belies a guess. */
    StateName unread() {
        return new StateName(label, List.of(), 0, false, false, isLump);
    }

    boolean isWholeShell() {
        return isWhole && subshells.get(0).orbital < 0;
    }

    boolean isLabelOf(Level level) {
        return !label.isEmpty() && !isGuess && key(level.label()).equals(label.replace(" ", ""));
    }

    /** Whether nothing that is known of the level speaks against the name. */
    boolean allows(Atom atom, int level) {
        Matcher term = LEVEL_TERM.matcher(atom.levels().get(level).label());
        return (multiplicity == 0 || !term.find() || Integer.parseInt(term.group(1)) == multiplicity)
                && (subshells.isEmpty() || subshells.stream().anyMatch(each -> each.holds(atom, level)));
    }
}
