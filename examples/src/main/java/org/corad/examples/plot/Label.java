package org.corad.examples.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of text, with {@code ^{…}} raised and {@code _{…}} lowered. */
final class Label {
    private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^}]*)}");
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private record Run(String text, Font font, double rise) {
        double width() {
            return font.getStringBounds(text, METRICS).getWidth();
        }
    }

    private final List<Run> runs = new ArrayList<>();

    Label(String text, int style, double size) {
        Font font = new Font(Font.SANS_SERIF, style, 1).deriveFont((float) size);
        Matcher script = SCRIPT.matcher(text);
        int done = 0;
        while (script.find()) {
            runs.add(new Run(text.substring(done, script.start()), font, 0));
            double rise = script.group(1).equals("^") ? 0.4 : -0.2;
            runs.add(new Run(script.group(2).replace('-', '−'), font.deriveFont((float) (0.72 * size)), rise * size));
            done = script.end();
        }
        runs.add(new Run(text.substring(done), font, 0));
    }

    /** The label in a smaller size if that is needed to fit a width. */
    static Label fitted(String text, int style, double size, double width) {
        return new Label(text, style, size * Math.min(1, width / new Label(text, style, size).width()));
    }

    /** The text without its braces, for tables. */
    static String plain(String text) {
        return SCRIPT.matcher(text).replaceAll("$1$2");
    }

    double width() {
        return runs.stream().mapToDouble(Run::width).sum();
    }

    /** Draws the label with the share {@code anchor} of its width to the left of x. */
    void draw(Graphics2D g, double x, double baseline, double anchor) {
        double left = x - anchor * width();
        for (Run run : runs) {
            g.setFont(run.font);
            g.drawString(run.text, (float) left, (float) (baseline - run.rise));
            left += run.width();
        }
    }
}
