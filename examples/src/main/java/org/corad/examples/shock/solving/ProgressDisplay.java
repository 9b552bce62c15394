package org.corad.examples.shock.solving;

import java.io.PrintWriter;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.corad.shock.ShockListener;
import org.jspecify.annotations.Nullable;

/** Shows a solve on standard error: a bar on a terminal, and in a log a line for each grid and every 25 iterations. */
public final class ProgressDisplay implements ShockListener, AutoCloseable {
    private static final int WIDTH = 79;

    private final PrintWriter err;
    private final double tolerance;
    private final @Nullable ProgressBar bar;
    private int cells;

    public ProgressDisplay(PrintWriter err, double tolerance) {
        this.err = err;
        this.tolerance = tolerance;
        bar = !isTerminal()
                ? null
                : new ProgressBarBuilder()
                        .setInitialMax(100)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(100)
                        .hideEta()
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> err.append('\r').append(line).flush(), WIDTH))
                        .build();
    }

    /** From JDK 22 there can be a console without a terminal, but then no TERM either in most logs. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        return System.console() != null
                && !System.getenv().getOrDefault("TERM", "dumb").equals("dumb");
    }

    @Override
    public boolean iterated(Progress progress) {
        if (bar != null) {
            double settled = Math.max(0, Math.min(1, Math.log(progress.residual()) / Math.log(tolerance)));
            double done = 50.0 * (1 + settled) * progress.cells() / progress.finalCells();
            bar.stepTo(Math.max(bar.getCurrent(), (long) done));
            bar.setExtraMessage(
                    String.format(Locale.ROOT, "%d cells, residual %.0e", progress.cells(), progress.residual()));
        } else if (progress.cells() != cells || progress.iteration() % 25 == 0) {
            err.println(String.format(
                    Locale.ROOT,
                    "iteration %d: %d of %d cells, residual %.1e, energy balance %.1e",
                    progress.iteration(),
                    progress.cells(),
                    progress.finalCells(),
                    progress.residual(),
                    progress.energyBalanceError()));
        }
        cells = progress.cells();
        return true;
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            err.println();
        }
    }
}
