package org.corad.examples.paper;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.corad.examples.output.Csv;

/** The one HTML page that shows everything. It needs no script and no network. */
record Page(String preset, String caveat, JumpTable table, List<Plate> plates, List<Claim> claims) {
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Munafò, Mansour and Panesi (2017), recomputed</title>
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; color: #24292f; background: #fff; max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
            p, figcaption { max-width: 50rem }
            table { border-collapse: collapse; font-size: 14px; display: block; overflow-x: auto }
            th, td { padding: .2rem .6rem; text-align: left; border-bottom: 1px solid #e6e9ed }
            td.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
            tr.marked { background: #fdf1e3 }
            figure { margin: 2.5rem 0 }
            img { max-width: 100% }
            small { color: #57606a }
            </style>
            </head>
            <body>
            <h1>Munafò, Mansour and Panesi (2017), recomputed</h1>
            <p>Hydrogen at 5 Pa and 5000 K flows into a standing shock at x = 0, from 2000 m ahead of it to 500 m behind.
            Light from the hot gas ionizes the gas ahead (the precursor). Behind the jump an avalanche of electron impacts
            ionizes the rest (relaxation), and then the gas radiates and recombines (cooling). StS is the state-to-state
            model, which follows every level. MEL(k) and MEU(k) lump the levels into k groups, with a temperature or a
            uniform distribution in the top one. T<sub>h</sub> is the temperature of atoms and ions, and T<sub>e</sub> that
            of electrons.</p>
            <p>CoRad computed all of this with its <code>{preset}</code> preset; only the rows marked as printed come
            from the paper. <a href="shocks.csv">shocks.csv</a> lists each shock with its grids and its energy balance.</p>
            <p><a href="#table">Table 1</a> · <a href="#figures">Figures</a> · <a href="#claims">Claims</a></p>
            <h2 id="table">Table 1: the gas on both sides of the jump</h2>
            <p>The published jump reproduces the paper, but loses momentum and energy when the incoming gas is ionized. The
            conservative jump keeps both. Two printed values are misprints: 6114.46 K at 50 km/s, and the last density at
            55 km/s. Data: <a href="table-1.csv">table-1.csv</a>.</p>
            <table>
            <tr><th colspan="2"></th><th colspan="3">Post-shock, no radiation</th><th colspan="3">Pre-shock</th><th colspan="3">Post-shock</th></tr>
            <tr><th>km/s</th><th>Source</th>{columns}</tr>
            {table}
            </table>
            <h2 id="figures">Figures</h2>
            <p>They carry the paper's numbers. The gas flows from left to right in every profile.</p>
            {figures}
            <h2 id="claims">Claims</h2>
            <p>{held} of these {count} claims hold. {caveat}
            The paper makes most of them in words, so the measures and their limits
            are ours. The ionization error is the largest difference from StS at any x, over the peak.
            Data: <a href="claims.csv">claims.csv</a>.</p>
            <table>
            <tr><th>Source</th><th>Claim</th><th>Measure</th><th>Value</th><th>Holds if</th><th>Holds</th></tr>
            {claims}
            </table>
            </body>
            </html>
            """;

    String html() {
        long held = claims.stream().filter(Claim::holds).count();
        return TEMPLATE.replace("{preset}", preset)
                .replace("{caveat}", escaped(caveat))
                .replace("{columns}", "<th>p (Pa)</th><th>T<sub>h</sub> (K)</th><th>ρ (kg/m³)</th>".repeat(3))
                .replace("{table}", lines(table.rows(), Page::tableRow))
                .replace("{figures}", lines(plates, Page::figure))
                .replace("{held}", String.valueOf(held))
                .replace("{count}", String.valueOf(claims.size()))
                .replace("{claims}", lines(claims, claim -> row(Claim.COLUMNS.row(claim), 3, !claim.holds())));
    }

    /** The printed values keep all their digits. */
    private static String tableRow(List<Object> cells) {
        boolean printed = cells.contains(JumpTable.PRINTED_SOURCE);
        return row(cells, printed ? 12 : 5, printed);
    }

    private static String figure(Plate plate) {
        return """
                <figure id="{name}">
                <a href="{name}.png"><img src="{name}.png" alt="{title}"></a>
                <figcaption><b>Figure {number}. {title}.</b> {caption}<br>
                <small>{method} Data: <a href="{name}.csv">{name}.csv</a>.</small></figcaption>
                </figure>""".replace("{name}", plate.name())
                .replace("{number}", String.valueOf(plate.number))
                .replace("{title}", escaped(plate.title))
                .replace("{caption}", escaped(plate.caption))
                .replace("{method}", escaped(plate.method()));
    }

    private static String row(List<Object> cells, int digits, boolean marked) {
        return cells.stream()
                .map(cell -> cell instanceof Number number
                        ? "<td class=\"number\">" + rounded(number.doubleValue(), digits) + "</td>"
                        : "<td>" + escaped(cell.toString()) + "</td>")
                .collect(Collectors.joining("", marked ? "<tr class=\"marked\">" : "<tr>", "</tr>"));
    }

    private static String rounded(double value, int digits) {
        return Double.isFinite(value) ? Csv.number(Csv.rounded(value, digits)) : String.valueOf(value);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    private static <T> String lines(List<T> items, Function<T, String> line) {
        return items.stream().map(line).collect(Collectors.joining("\n"));
    }
}
