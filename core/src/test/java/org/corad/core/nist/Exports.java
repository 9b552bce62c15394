package org.corad.core.nist;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Writes a few rounded levels and lines of helium in one of the ways that people save them. The two 3d levels share
 * their energy, so only their names tell them apart.
 */
record Exports(Layout layout, EnergyUnit unit, String charset, boolean decimalCommas, boolean withWeights, long seed) {
    enum Layout {
        TAB,
        COMMA,
        WRAPPED,
        SEMICOLON,
        PIPE,
        PAGE,
        PAGE_TABLE
    }

    static final Exports CLEAN = new Exports(Layout.TAB, EnergyUnit.PER_CENTIMETRE, "UTF-8", false, true, 0);

    private static final List<String> LEVELS = List.of(
            "1s2|1S|0|1|0.0",
            "1s.2s|3S|1|3|159856.0",
            "1s.2p|3P*|0,1,2|9|169087.0",
            "1s.2p|1P*|1|3|171134.9",
            "1s.3d|3D|3|7|186101.5",
            "1s.3d|3D|2|5|186101.5",
            "He II (1s 2S<1/2>)|Limit|---||198310.7",
            "2s.2p|3P*|2|5|470310.0");

    /** Lower row, upper row, A and type. */
    private static final List<String> LINES = List.of(
            "0|3|1.7989e+09|",
            "0|1|1.272e-04|M1",
            "0|5|1.5e+00|E2",
            "1|2|1.0216e+07|",
            "2|4|7.07e+07|",
            "3|5||",
            "1|7|1.0e+09|");

    byte[] levels() {
        var random = new Random(seed);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Configuration", "Term", "J", withWeights ? "g" : "Note", "Level (" + unitName() + ")", "Reference"));
        for (String level : LEVELS) {
            String[] cells = level.split("\\|");
            String doubt = seed != 0 && random.nextInt(4) == 0 ? "?" : "";
            rows.add(List.of(
                    cells[0],
                    cells[1],
                    cells[2] + doubt,
                    withWeights ? cells[3] : "",
                    energy(cells[4], random),
                    "L1,L2 Å"));
        }
        return saved(rows);
    }

    byte[] lines() {
        var random = new Random(seed);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "obs_wl_air(nm)",
                "Aki(s^-1)",
                "Ei(" + unitName() + ")",
                "Ek(" + unitName() + ")",
                "conf_i",
                "term_i",
                "J_i",
                "conf_k",
                "term_k",
                "J_k",
                "Type"));
        for (String line : LINES) {
            String[] cells = line.split("\\|", -1);
            String[] lower = LEVELS.get(Integer.parseInt(cells[0])).split("\\|");
            String[] upper = LEVELS.get(Integer.parseInt(cells[1])).split("\\|");
            rows.add(List.of(
                    "1",
                    decimal(cells[2]),
                    energy(lower[4], random),
                    energy(upper[4], random),
                    lower[0],
                    lower[1],
                    lower[2],
                    upper[0],
                    upper[1],
                    upper[2],
                    cells[3]));
        }
        return saved(rows);
    }

    private String unitName() {
        return switch (unit) {
            case PER_CENTIMETRE -> "cm-1";
            case ELECTRON_VOLT -> "eV";
            case RYDBERG -> "Ry";
            case HARTREE -> "Hartree";
        };
    }

    private String energy(String wavenumber, Random random) {
        double value = Double.parseDouble(wavenumber) * EnergyUnit.PER_CENTIMETRE.joules() / unit.joules();
        String text =
                decimal(BigDecimal.valueOf(value).round(new MathContext(13)).toPlainString());
        return List.of("#", "[#]", "(#)", "#?", "#+x", "[#]+y", "# †")
                .get(seed == 0 ? 0 : random.nextInt(7))
                .replace("#", text);
    }

    private String decimal(String number) {
        return decimalCommas ? number.replace('.', ',') : number;
    }

    private byte[] saved(List<List<String>> rows) {
        var random = new Random(seed);
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(joined(row));
            if (seed != 0 && random.nextInt(3) == 0) {
                lines.add(List.of("", joined(Collections.nCopies(row.size(), "")), lines.get(0))
                        .get(random.nextInt(3)));
            }
        }
        String table = String.join("\n", lines);
        String text = switch (layout) {
            case PAGE -> "<html><script>a = \"<b\";</script>\n<PRE>\n" + table + "</PRE>\n<p>2 of 3 | x</p></html>";
            case PAGE_TABLE -> "<html><body>\n<table border=1>\n" + table + "</table></html>";
            default -> (seed % 2 == 0 ? "" : "Helium, saved 3 May\n\n") + table + "\n";
        };
        String mark = charset.startsWith("UTF") && seed % 3 == 1 ? "\uFEFF" : "";
        return (mark + text.replace("\n", seed % 5 < 3 ? "\n" : "\r\n")).getBytes(Charset.forName(charset));
    }

    private String joined(List<String> row) {
        List<String> cells = new ArrayList<>(row);
        if (seed != 0) {
            Collections.shuffle(cells, new Random(seed));
        }
        String separator = switch (layout) {
            case TAB -> "\t";
            case COMMA, WRAPPED -> ",";
            case SEMICOLON -> ";";
            case PIPE, PAGE -> " | ";
            case PAGE_TABLE -> "\n";
        };
        String line = cells.stream().map(this::cell).collect(Collectors.joining(separator));
        return layout == Layout.PAGE_TABLE ? "<tr>" + line + "</tr>" : line;
    }

    private String cell(String text) {
        String escaped = text.replace("<", "&lt;").replace(">", "&gt;");
        return switch (layout) {
            case TAB -> '"' + text + '"';
            case COMMA -> text.contains(",") ? '"' + text + '"' : text;
            case WRAPPED -> "\"=\"\"" + text + "\"\"\"";
            case SEMICOLON, PIPE -> text;
            case PAGE -> "<a\nhref=\"x\">" + escaped + "</a>";
            case PAGE_TABLE -> "<td>&nbsp;" + escaped + "</td>";
        };
    }
}
