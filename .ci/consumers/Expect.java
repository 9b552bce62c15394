package consumer;

final class Expect {
    private Expect() {}

    static void close(String what, double expected, double actual, double relativeTolerance) {
        if (!(Math.abs(actual / expected - 1) <= relativeTolerance)) {
            throw new AssertionError(what + " = " + actual + ", expected " + expected);
        }
        System.out.println(what + " = " + actual);
    }
}
