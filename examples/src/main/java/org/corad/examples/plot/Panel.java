package org.corad.examples.plot;

import java.util.ArrayList;
import java.util.List;

/** One pair of axes in a {@link Figure}. Each call adds to it and returns it. A NaN leaves a gap in a curve. */
public final class Panel {
    final String title;
    final Axis x;
    final Axis y;
    final List<Curve> curves = new ArrayList<>();
    final List<Double> horizontals = new ArrayList<>();
    final List<Double> verticals = new ArrayList<>();

    Panel(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** Adds a solid curve. A name keeps its colour throughout the figure; an empty name stays out of the legend. */
    public Panel line(String name, double[] x, double[] y) {
        return add(name, x, y, Curve.Look.SOLID);
    }

    public Panel dashed(String name, double[] x, double[] y) {
        return add(name, x, y, Curve.Look.DASHED);
    }

    public Panel dotted(String name, double[] x, double[] y) {
        return add(name, x, y, Curve.Look.DOTTED);
    }

    public Panel points(String name, double[] x, double[] y) {
        return add(name, x, y, Curve.Look.POINTS);
    }

    public Panel joinedPoints(String name, double[] x, double[] y) {
        return add(name, x, y, Curve.Look.JOINED_POINTS);
    }

    /** Adds a species' curve: electrons dotted, ions dashed, and a singly charged ion in the colour of its atom. */
    public Panel species(String name, double[] x, double[] y) {
        if (name.endsWith("+")) {
            return dashed(name, x, y).colouredAs(name.endsWith("++") ? name : name.substring(0, name.length() - 1));
        }
        return name.equals("electrons") ? dotted(name, x, y) : line(name, x, y);
    }

    /** Gives the curve added last the colour and marker of the curves with another name. */
    public Panel colouredAs(String name) {
        curves.get(curves.size() - 1).family = name;
        return this;
    }

    /** Adds a thin guide line at a value of y. */
    public Panel horizontal(double value) {
        horizontals.add(value);
        return this;
    }

    /** Adds a thin guide line at a value of x. */
    public Panel vertical(double value) {
        verticals.add(value);
        return this;
    }

    private Panel add(String name, double[] x, double[] y, Curve.Look look) {
        curves.add(new Curve(name, x, y, look));
        return this;
    }
}
