package org.corad.examples.shock.plots;

import org.corad.examples.plot.Axis;

/** A stretch of the flow, as the title and the axis of distance of a panel. Distances are in m. */
public record View(String title, Zone zone, Axis x) {
    public static View precursor(double nearest, double furthest) {
        return new View("Precursor", Zone.AHEAD, Zone.AHEAD.axis(nearest, furthest));
    }

    public static View relaxation(double length) {
        return new View(
                "Relaxation",
                Zone.BEHIND,
                Axis.linear("distance behind the shock (m)").range(0, length));
    }

    public static View cooling(double nearest, double furthest) {
        return new View("Relaxation and cooling", Zone.BEHIND, Zone.BEHIND.axis(nearest, furthest));
    }

    public View titled(String other) {
        return new View(other, zone, x);
    }
}
