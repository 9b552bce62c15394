package org.corad.core.nist;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The columns of an export that matter, and the headings they go by. */
enum Column {
    CONFIGURATION("conf(ig(uration)?)?"),
    TERM("term"),
    J("j"),
    WEIGHT("g|weight|statisticalweight"),
    LEVEL("(level|energy|levelenergy|energylevel)(@)?"),
    SUFFIX("suffix"),
    DECAY("aki.*|a(\\(.*|s-1|pers)?"),
    WEIGHTED_DECAY("gk?a(ki.*|\\(.*)?"),
    STRENGTH("fik"),
    LOWER_ENERGY("ei(@)?"),
    UPPER_ENERGY("ek(@)?"),
    BOTH_ENERGIES("ei-?ek(@)*"),
    LOWER_CONFIGURATION("confi"),
    LOWER_TERM("termi"),
    LOWER_J("ji"),
    LOWER_WEIGHT("gi"),
    UPPER_CONFIGURATION("confk"),
    UPPER_TERM("termk"),
    UPPER_J("jk"),
    UPPER_WEIGHT("gk"),
    BOTH_WEIGHTS("gi-?gk"),
    BOTH_TERMS("terms"),
    TYPE("type"),
    SPECTRUM("spectrum|spec|ion"),
    ELEMENT("element"),
    STAGE("spnum");

    private static final Pattern IGNORED = Pattern.compile("[\\s_.^<>*]");

    private final Pattern heading;

    /** An @ stands for a unit. */
    Column(String heading) {
        this.heading = Pattern.compile(
                heading.replace("@", "\\([^()]*\\)|\\[.*]|(in|/|,)?((1/|per)?cm.{0,3}|ev|ry|rydberg|hartree)"));
    }

    boolean isHeadedBy(String plainHeading) {
        return heading.matcher(plainHeading).matches();
    }

    /** A heading in lower case, without spaces, punctuation or superscripts. */
    static String plain(String heading) {
        String folded = heading.length() > 80 ? "" : Normalizer.normalize(heading, Normalizer.Form.NFKC);
        return IGNORED.matcher(folded).replaceAll("").replace('−', '-').toLowerCase(Locale.ROOT);
    }
}
