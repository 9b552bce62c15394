package org.corad.examples.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis fitted to data: where values fall along it, and where its ticks go. */
final class Scale {
    /** A tick at a place from 0 to 1. A minor tick has no label. */
    record Tick(double place, String label) {}

    private final Axis axis;
    private final double start;
    private final double end;

    Scale(Axis axis, DoubleStream values, double margin) {
        this.axis = axis;
        DoubleSummaryStatistics data =
                values.map(axis::stretch).filter(Double::isFinite).summaryStatistics();
        double max = data.getCount() == 0 ? 1 : data.getMax();
        double min = data.getCount() == 0 ? 0 : Math.max(data.getMin(), max - axis.decades());
        min = Double.isNaN(axis.from()) ? min : axis.stretch(axis.from());
        max = Double.isNaN(axis.to()) ? max : axis.stretch(axis.to());
        double pad = margin * (max - min);
        if (max - min <= 1e-12 * Math.abs(max)) {
            pad = Math.max(0, min - max) + (axis.kind() == Axis.Kind.LINEAR && max != 0 ? 0.1 * Math.abs(max) : 0.5);
        }
        start = Double.isNaN(axis.from()) ? min - pad : min;
        end = Double.isNaN(axis.to()) ? max + pad : max;
    }

    /** From 0 at the axis's start to 1 at its end. */
    double place(double value) {
        return (axis.stretch(value) - start) / (end - start);
    }

    boolean shows(double value) {
        return Math.abs(place(value) - 0.5) <= 0.5 + 1e-9;
    }

    /** The ticks, with about {@code count} labels at most. */
    List<Tick> ticks(int count) {
        double low = axis.unstretch(Math.min(start, end));
        double high = axis.unstretch(Math.max(start, end));
        List<Tick> ticks = new ArrayList<>();
        double span = Math.abs(end - start);
        if (!axis.names().isEmpty()) {
            IntStream.range(0, axis.names().size())
                    .forEach(row -> add(row, axis.names().get(row), ticks));
        } else if (axis.kind() == Axis.Kind.LINEAR || span < (axis.kind() == Axis.Kind.LOG ? 0.7 : 2)) {
            even(low, high, count, ticks);
        } else if (axis.kind() == Axis.Kind.LOG) {
            powers(1, (int) Math.floor(Math.log10(low)), high, count, ticks);
        } else {
            int first = (int) Math.ceil(Math.log10(axis.linearWidth()) + span / count - 1);
            powers(-1, first, -low, count, ticks);
            add(0, "0", ticks);
            powers(1, first, high, count, ticks);
        }
        return ticks;
    }

    private void even(double low, double high, int count, List<Tick> ticks) {
        double rough = (high - low) / count;
        int exponent = (int) Math.floor(Math.log10(rough));
        double mantissa = rough / Math.pow(10, exponent);
        int multiple = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
        double step = multiple * Math.pow(10, exponent);
        int size = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
        for (long k = (long) Math.floor(low / step); k <= (long) Math.ceil(high / step); k++) {
            BigDecimal value = BigDecimal.valueOf(k * multiple, -exponent);
            String label = k == 0 || (size >= -3 && size <= 5)
                    ? plain(value)
                    : plain(value.scaleByPowerOfTen(-size)) + "×10^{" + size + "}";
            add(value.doubleValue(), label, ticks);
        }
    }

    private void powers(int sign, int first, double largest, int count, List<Tick> ticks) {
        double span = Math.abs(end - start);
        int stride = (int) Math.ceil(span / count);
        boolean few = axis.kind() == Axis.Kind.LOG && span < 2.2;
        boolean small = axis.kind() == Axis.Kind.LOG && first >= -3 && largest < (few ? 1e5 : 1e4);
        for (int exponent = first; exponent < 309 && Math.pow(10, exponent) <= largest * 1.001; exponent++) {
            for (int multiple = 1; multiple < (stride == 1 && span <= 9 ? 10 : 2); multiple++) {
                BigDecimal value = BigDecimal.valueOf((long) sign * multiple, -exponent);
                boolean labelled = multiple == 1 ? exponent % stride == 0 : few && (multiple == 2 || multiple == 5);
                String power = (sign < 0 ? "−" : "") + (multiple == 1 ? "" : multiple + "×") + "10^{" + exponent + "}";
                add(value.doubleValue(), labelled ? (small ? plain(value) : power) : "", ticks);
            }
        }
    }

    private void add(double value, String label, List<Tick> ticks) {
        if (shows(value)) {
            ticks.add(new Tick(place(value), label));
        }
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString().replace('-', '−');
    }
}
