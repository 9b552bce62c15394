package org.corad.radiation.slab;

import static org.corad.testing.Checks.assertBelow;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("data")
class ReferenceSunTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({"i_crd, false, false", "ii_prd, true, false", "iii_crd_moving, false, true", "iv_prd_moving, true, true"
    })
    void meetsLightweaver(String name, boolean partial, boolean moving) {
        var sun = new ReferenceSun();
        Slab slab =
                SlabSolver.of(sun.optics(partial, moving)).withTolerance(1e-4).solve(sun.atmosphere, sun.balance());
        double[] errors = sun.errors(slab, "hydrogen_only_" + name);
        assertBelow(0.07, errors[0], "error of the populations");
        assertBelow(0.1, errors[1], "error of H alpha");
        assertBelow(0.1, errors[2], "error of Lyman alpha's integral");
        assertBelow(0.2, errors[3], "error of Lyman alpha's centre");
    }
}
