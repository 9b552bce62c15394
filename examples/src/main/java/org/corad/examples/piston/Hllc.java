package org.corad.examples.piston;

/** The HLLC flux of an ideal gas: Toro, Spruce and Speares, Shock Waves 4, 25 (1994). */
final class Hllc {
    /** Where density, velocity and pressure stand in a state, and mass, momentum and energy in a flux. */
    static final int DENSITY = 0;

    static final int VELOCITY = 1;
    static final int PRESSURE = 2;
    static final int MASS = 0;
    static final int MOMENTUM = 1;
    static final int ENERGY = 2;

    private Hllc() {}

    /** Writes the fluxes of mass, momentum, and thermal plus kinetic energy between two states. */
    static void flux(double gamma, double[] left, double[] right, double[] flux) {
        double leftSound = Math.sqrt(gamma * left[PRESSURE] / left[DENSITY]);
        double rightSound = Math.sqrt(gamma * right[PRESSURE] / right[DENSITY]);
        double slowest = Math.min(left[VELOCITY] - leftSound, right[VELOCITY] - rightSound);
        double fastest = Math.max(left[VELOCITY] + leftSound, right[VELOCITY] + rightSound);
        double leftSwept = left[DENSITY] * (slowest - left[VELOCITY]);
        double rightSwept = right[DENSITY] * (fastest - right[VELOCITY]);
        double contact = (right[PRESSURE] - left[PRESSURE] + leftSwept * left[VELOCITY] - rightSwept * right[VELOCITY])
                / (leftSwept - rightSwept);

        double[] side = contact >= 0 ? left : right;
        double wave = contact >= 0 ? slowest : fastest;
        double density = side[DENSITY];
        double velocity = side[VELOCITY];
        double pressure = side[PRESSURE];
        double energy = pressure / (gamma - 1) + 0.5 * density * velocity * velocity;
        if (slowest < 0 && fastest > 0) {
            double swept = density * (wave - velocity);
            double starPressure = pressure + swept * (contact - velocity);
            energy = (energy * (wave - velocity) - pressure * velocity + starPressure * contact) / (wave - contact);
            density = swept / (wave - contact);
            velocity = contact;
            pressure = starPressure;
        }
        flux[MASS] = density * velocity;
        flux[MOMENTUM] = density * velocity * velocity + pressure;
        flux[ENERGY] = (energy + pressure) * velocity;
    }
}
