package org.corad.core.nist;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.corad.core.internal.TextFile;

/** Takes the table out of a saved web page, and keeps each row on its line of the file. */
final class WebPage {
    private static final Pattern PREFORMATTED = Pattern.compile("(?i)<pre[\\s>]");
    private static final Pattern TABLE = Pattern.compile("(?i)<table[\\s>]");
    private static final Pattern TOKEN = Pattern.compile("<(/?[a-zA-Z][a-zA-Z0-9]*+)[^<>]*+>|&(#?\\w{1,8});|\n");
    private static final Map<String, String> ENTITIES = Map.of(
            "lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", " ", "dagger", "†", "deg", "°", "minus", "-");

    private final StringBuilder text = new StringBuilder();
    private final boolean preformatted;
    private boolean inside;

    /** Line breaks that were passed inside a row, to be made up for after it. */
    private int owed;

    private WebPage(boolean preformatted) {
        this.preformatted = preformatted;
    }

    /** Returns any other file as it is. */
    static TextFile unwrap(TextFile file) {
        String page = file.text();
        boolean preformatted = PREFORMATTED.matcher(page).find();
        if (!preformatted && !TABLE.matcher(page).find()) {
            return file;
        }
        var reader = new WebPage(preformatted);
        Matcher token = TOKEN.matcher(page);
        int done = 0;
        while (token.find()) {
            reader.keep(page.substring(done, token.start()));
            done = token.end();
            if (token.group(1) != null) {
                reader.owed +=
                        (int) token.group().chars().filter(c -> c == '\n').count();
                reader.tag(
                        token.group(1).toLowerCase(Locale.ROOT),
                        done < page.length() && Character.isDigit(page.charAt(done)));
            } else if (token.group(2) != null) {
                reader.keep(character(token.group(2)));
            } else {
                reader.owed++;
                if (preformatted || !reader.inside) {
                    reader.endRow();
                }
            }
        }
        reader.keep(page.substring(done));
        return new TextFile(file.name(), reader.text.toString());
    }

    private void tag(String name, boolean beforeDigit) {
        switch (name) {
            case "pre", "/pre" -> inside = name.equals("pre");
            case "br" -> keep(preformatted ? "\n" : " ");
            case "/td", "/th" -> keep(preformatted ? "" : "\t");
            // Without a dot, the 1s² 2s of a formatted page would read as 1s 22s.
            case "/sup" -> keep(beforeDigit ? "." : "");
            case "sub" -> keep("<");
            case "/sub" -> keep(">");
            case "tr", "/tr" -> {
                if (!preformatted) {
                    inside = name.equals("tr");
                    endRow();
                }
            }
            default -> {}
        }
    }

    private void keep(String part) {
        if (inside) {
            text.append(preformatted || part.equals("\t") ? part : part.replace('\t', ' '));
        }
    }

    private void endRow() {
        if (!text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
            text.append('\n');
            owed--;
        }
        for (; owed > 0; owed--) {
            text.append('\n');
        }
    }

    private static String character(String entity) {
        if (entity.matches("#\\d{1,4}")) {
            return Character.toString(Integer.parseInt(entity.substring(1)));
        }
        return entity.matches("#[xX]\\p{XDigit}{1,4}")
                ? Character.toString(Integer.parseInt(entity.substring(2), 16))
                : ENTITIES.getOrDefault(entity, " ");
    }
}
