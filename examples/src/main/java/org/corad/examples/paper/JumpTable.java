package org.corad.examples.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.corad.shock.FlowState;
import org.corad.shock.Jump;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;

/** The paper's Table 1: the gas on both sides of the jump, as printed and as computed with either jump. */
record JumpTable(Shocks shocks) {
    /** The table's three groups of columns. */
    enum Place {
        DARK_POST_SHOCK,
        PRE_SHOCK,
        POST_SHOCK
    }

    /** In Pa, K and kg/m³. */
    record Gas(double pressure, double temperature, double density) {}

    static final String PRINTED_SOURCE = "printed";

    static final List<String> HEADER = List.of(
            "speed_km_s",
            "source",
            "dark_post_p_Pa",
            "dark_post_T_K",
            "dark_post_rho_kg_m3",
            "pre_p_Pa",
            "pre_T_K",
            "pre_rho_kg_m3",
            "post_p_Pa",
            "post_T_K",
            "post_rho_kg_m3");

    /** From Munafò, Mansour and Panesi (2017), Table 1, misprints included. A row for each of {@link Run#SPEEDS}. */
    private static final double[][] PRINTED = {
        {144.086, 40683.75, 4.29e-7, 5.087, 5034.509, 1.21e-7, 142.79, 40331.96, 4.28e-7},
        {182.69, 50347.42, 4.40e-7, 5.22, 5082.56, 1.21e-7, 178.46, 49209.53, 4.38e-7},
        {225.83, 6114.46, 4.48e-7, 5.46, 5171.12, 1.21e-7, 214.91, 58231.51, 4.45e-7},
        {273.52, 73076.09, 4.54e-7, 5.89, 5320.73, 1.21e-7, 249.15, 66616.85, 4.45e-7},
        {325.74, 86142.43, 4.58e-7, 6.56, 5548.98, 1.22e-7, 278.84, 73744.47, 4.52e-7},
        {382.51, 100343.87, 4.62e-7, 7.50, 5892.28, 1.22e-7, 306.054, 80208.88, 4.54e-7},
        {443.82, 115680.72, 4.65e-7, 8.61, 6322.32, 1.22e-7, 333.62, 86745.66, 4.54e-7},
    };

    static Gas printed(int speed, Place place) {
        double[] row = PRINTED[Run.SPEEDS.indexOf(speed)];
        int first = switch (place) {
            case DARK_POST_SHOCK -> 0;
            case PRE_SHOCK -> 3;
            case POST_SHOCK -> 6;
        };
        return new Gas(row[first], row[first + 1], row[first + 2]);
    }

    /** Without light nothing changes ahead of the shock, so the jump acts on the free stream. */
    Gas computed(int speed, Place place, Jump jump) {
        ShockResult result = shocks.get(shocks.base().at(speed).with(jump));
        ShockCase shock = result.shockCase();
        FlowState flow = switch (place) {
            case DARK_POST_SHOCK -> jump.across(shock.freeStream(), shock.electrons());
            case PRE_SHOCK -> result.profile().preShock();
            case POST_SHOCK -> result.profile().postShock();
        };
        return gas(flow);
    }

    Gas freeStream(int speed) {
        return gas(shocks.get(shocks.base().at(speed)).shockCase().freeStream());
    }

    private static Gas gas(FlowState flow) {
        return new Gas(
                flow.plasma().pressure(),
                flow.plasma().heavyTemperature(),
                flow.plasma().massDensity());
    }

    /** Three rows a speed. */
    List<List<Object>> rows() {
        List<List<Object>> rows = new ArrayList<>();
        for (int speed : Run.SPEEDS) {
            rows.add(row(speed, PRINTED_SOURCE, place -> printed(speed, place)));
            rows.add(row(speed, "published jump", place -> computed(speed, place, Jump.PUBLISHED)));
            rows.add(row(speed, "conservative jump", place -> computed(speed, place, Jump.CONSERVATIVE)));
        }
        return rows;
    }

    private static List<Object> row(int speed, String source, Function<Place, Gas> gasAt) {
        List<Object> row = new ArrayList<>(List.of(speed, source));
        for (Place place : Place.values()) {
            Gas gas = gasAt.apply(place);
            row.addAll(List.of(gas.pressure(), gas.temperature(), gas.density()));
        }
        return row;
    }
}
