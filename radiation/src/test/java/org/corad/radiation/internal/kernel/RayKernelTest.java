package org.corad.radiation.internal.kernel;

import static org.corad.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.corad.radiation.Gases;
import org.junit.jupiter.api.Test;

class RayKernelTest {
    private static final int LANES = 24;

    /** Carries a ray through random cells, and returns it with the sums. */
    private static List<double[]> crossed(Ray.Kernel kernel) {
        var random = new Random(1);
        var ray = new Ray(0.3, 0.2, LANES);
        var step = new Ray.Step(LANES);
        for (int cell = 0; cell < 50; cell++) {
            Arrays.setAll(step.thickness, k -> k == 0 ? 0 : Gases.logUniform(random, 1e-9, 1e9));
            Arrays.setAll(step.emission, k -> Gases.logUniform(random, 1e-9, 1e9));
            Arrays.setAll(step.gap, k -> (step.thickness[k] + ray.here.depth[k] * ray.cosine) / 2);
            kernel.cross(ray, step);
            ray.advance();
            assertTrue(Arrays.stream(ray.intensity).allMatch(value -> value >= 0));
        }
        return List.of(ray.intensity, ray.returned, step.response, step.external, step.escape);
    }

    @Test
    void vectorsGiveTheBitsOfLoops() {
        List<double[]> loops = crossed(new LoopRayKernel(LANES));
        assertEquals(Boolean.getBoolean("corad.expectVectors"), VectorApi.isPresent());
        assumeTrue(VectorApi.isPresent());
        List<double[]> vectors = crossed(VectorApi.rayKernel());
        for (int k = 0; k < loops.size(); k++) {
            assertArrayEquals(loops.get(k), vectors.get(k));
        }
    }

    @Test
    void aLinearSourceFunctionHasTheFluxOfDiffusionAtAnyThickness() {
        for (double thickness : new double[] {0.1, 1, 4, 30, 1e6}) {
            var kernel = new LoopRayKernel(LANES);
            var ray = new Ray(1, 1, LANES);
            var step = new Ray.Step(LANES);
            Arrays.fill(step.thickness, thickness);
            Arrays.fill(step.gap, thickness);
            for (int cell = 1; cell <= 400; cell++) {
                Arrays.fill(step.emission, cell * thickness);
                kernel.cross(ray, step);
                ray.advance();
            }
            assertClose(1 / thickness, 399.5 - ray.intensity[0], 1e-6);
        }
    }
}
