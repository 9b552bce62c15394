package org.corad.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a header that is no row of cells into one. Every line keeps its number. */
final class LooseHeader {
    /** A line that a spreadsheet took for one cell. */
    private static final Pattern QUOTED = Pattern.compile("(?m)^([#%!]?+ *+)\"((?:[^\"\\n]++|\"\")*+)\"[,;\\t ]*+$");

    /** Such as {@code # Column 2: T (K)}, {@code % col. 2 = T_K} or {@code # 2 T_K}. */
    private static final Pattern COLUMN = Pattern.compile(
            "(?im)^[#%!/ \\t]*+(?:(?:col(?:umn)?|field)\\.? *+#?)?\\(?(\\d{1,3})(?: *+[-:=.)]++|[ \\t])[ \\t]*+(\\p{L}.*+)$");

    private LooseHeader() {}

    /** Returns the file itself if it has nothing of the kind. */
    static TextFile mended(TextFile file) {
        String text = listJoined(QUOTED.matcher(file.text())
                .replaceAll(line ->
                        Matcher.quoteReplacement(line.group(1) + line.group(2).replace("\"\"", "\""))));
        return text.equals(file.text()) ? file : new TextFile(file.name(), text);
    }

    /** Puts the names from the longest list of columns, numbered from 1, on the last of its lines. */
    private static String listJoined(String text) {
        List<MatchResult> longest = List.of();
        List<MatchResult> list = new ArrayList<>();
        for (Matcher line = COLUMN.matcher(text); line.find(); ) {
            int number = Integer.parseInt(line.group(1));
            list = number == 1 ? new ArrayList<>() : list;
            if (number == list.size() + 1) {
                list.add(line.toMatchResult());
                longest = list.size() > longest.size() ? list : longest;
            }
        }
        if (longest.size() < 2) {
            return text;
        }
        int start = longest.get(0).start();
        int end = longest.get(longest.size() - 1).end();
        List<String> names = longest.stream()
                .map(line -> line.group(2).replaceAll("[\\t\"]", " ").replaceFirst("(?<![,; ])[,; ]++$", ""))
                .toList();
        return text.substring(0, start)
                + text.substring(start, end).replaceAll("[^\\n]++", "")
                + "# " + String.join("\t", names)
                + text.substring(end);
    }
}
