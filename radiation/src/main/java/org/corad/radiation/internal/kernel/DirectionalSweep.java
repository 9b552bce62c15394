package org.corad.radiation.internal.kernel;

import static org.corad.core.Constants.SPEED_OF_LIGHT;

import java.util.Arrays;
import org.corad.core.internal.RowSums;
import org.corad.radiation.transfer.Side;

/**
 * The formal solution in moving gas for some line windows, with each direction taken apart. Every cell keeps its own
 * frame, and the rays are shifted at the faces between cells. It reads and fills the arrays of a {@link FormalSolver}; a
 * face's flux is in the frame of the cell with the same index. One thread at a time owns it.
 */
final class DirectionalSweep {
    /** By cell and window: the flux in W/m² that is shifted out of the window at the cell's last face. */
    final double[][] lost;

    private final FormalSolver fields;
    private final Columns windows;
    private final DopplerShift shift;
    private final Ray[] rays;
    private final Ray.Step step;
    private final double[] opacity;
    private final double[] nextOpacity;
    private final double[] flux;
    private Ray.Kernel kernel;

    DirectionalSweep(FormalSolver fields, Columns windows, DopplerShift shift) {
        this.fields = fields;
        this.windows = windows;
        this.shift = shift;
        lost = new double[fields.widths.length][windows.ranges.size()];
        rays = new Ray[fields.cosines.length];
        Arrays.setAll(rays, angle -> new Ray(fields.cosines[angle], fields.weights[angle] / 2, windows.lanes));
        step = new Ray.Step(windows.lanes);
        opacity = new double[windows.lanes];
        nextOpacity = new double[windows.lanes];
        flux = new double[windows.lanes];
        kernel = new LoopRayKernel(windows.lanes);
    }

    void useVectors() {
        if (kernel instanceof LoopRayKernel) {
            kernel = VectorApi.rayKernel();
        }
    }

    /** Takes each cell's velocity towards the high side, in m/s. */
    void solve(double[] velocities) {
        for (double[] row : lost) {
            Arrays.fill(row, 0);
        }
        sweep(1, velocities);
        sweep(-1, velocities);
    }

    /** The sweep in the order of the cells starts the sums, and the sweep back completes them. */
    private void sweep(int direction, double[] velocities) {
        int cells = velocities.length;
        int start = direction > 0 ? 0 : cells - 1;
        enter(start, direction);
        double towardsHigh = fields.firstSide == Side.LOW ? direction : -direction;
        for (int cell = start; cell >= 0 && cell < cells; cell += direction) {
            int next = cell + direction;
            loadNext(cell, direction);
            startSums(cell, direction);
            if (direction > 0) {
                addFlux(cell, direction);
            }
            for (Ray ray : rays) {
                kernel.cross(ray, step);
                ray.advance();
            }
            if (next < 0 || next == cells) {
                leave(cell, direction);
            }
            if (direction < 0 || next == cells) {
                addFlux(Math.max(cell, next), direction);
            }
            storeSums(cell, direction);
            if (next >= 0 && next < cells && velocities[next] != velocities[cell]) {
                double redshift = towardsHigh * (velocities[next] - velocities[cell]) / SPEED_OF_LIGHT;
                for (Ray ray : rays) {
                    shift.apply(ray, ray.cosine * redshift, lost[Math.min(cell, next)]);
                }
            }
        }
    }

    /** A step through an empty cell brings the rays to the first one. */
    private void enter(int cell, int direction) {
        loadNext(cell - direction, direction);
        for (int angle = 0; angle < rays.length; angle++) {
            Ray ray = rays[angle];
            Arrays.fill(ray.here.escape, 0);
            kernel.cross(ray, step);
            ray.advance();
            Arrays.fill(ray.returned, 0);
            Arrays.fill(ray.intensity, 0);
            windows.gather((direction > 0 ? fields.enteringFirst : fields.enteringLast)[angle], ray.intensity);
        }
        if (direction < 0) {
            addFlux(cell + 1, direction);
        }
    }

    /**
     * A thick outer cell loses only what diffuses from its point to the boundary, as in Feautrier's scheme: what leaves is
     * moved towards what enters, by the part {@code δ²/(δ² + 2δ + 2)} for an optical path δ.
     */
    private void leave(int cell, int direction) {
        double reach = (direction > 0 ? fields.after : fields.before)[cell] / fields.widths[cell];
        double[] entering = flux;
        for (int angle = 0; angle < rays.length; angle++) {
            Ray ray = rays[angle];
            Ray.Segment last = ray.next;
            windows.gather((direction > 0 ? fields.enteringLast : fields.enteringFirst)[angle], entering);
            for (int k = 0; k < entering.length; k++) {
                double t = last.depth[k];
                double path = reach * t;
                double indirect = last.escape[k] * reach * path / ((path + 2) * path + 2);
                double own = ((t / 6 + 1.0 / 3) * t + 0.5) * last.transmission[k];
                double lean = Math.min(indirect * (t * entering[k] - last.emission[k]), own * last.emission[k]);
                ray.intensity[k] += t * lean;
                step.response[k] += ray.weight * ray.secant * indirect;
                step.escape[k] -= ray.weight * t * indirect;
                step.external[k] -= ray.weight * (lean + indirect * last.emission[k]);
            }
        }
    }

    private void loadNext(int cell, int direction) {
        int next = cell + direction;
        System.arraycopy(nextOpacity, 0, opacity, 0, opacity.length);
        if (next < 0 || next == lost.length) {
            Arrays.fill(step.thickness, 0);
            Arrays.fill(step.emission, 0);
            Arrays.fill(step.gap, 0);
            return;
        }
        windows.gather(fields.opacity[next], nextOpacity);
        windows.gather(fields.emissivity[next], step.emission);
        double behind = cell < 0 || cell == lost.length ? 0 : (direction > 0 ? fields.after : fields.before)[cell];
        double ahead = (direction > 0 ? fields.before : fields.after)[next];
        double width = fields.widths[next];
        for (int k = 0; k < opacity.length; k++) {
            step.gap[k] = opacity[k] * behind + nextOpacity[k] * ahead;
            step.thickness[k] = nextOpacity[k] * width;
            step.emission[k] *= width;
        }
    }

    private void startSums(int cell, int direction) {
        if (direction > 0) {
            Arrays.fill(step.response, 0);
            Arrays.fill(step.external, 0);
            Arrays.fill(step.escape, 0);
        } else {
            windows.gather(fields.response[cell], step.response);
            windows.gather(fields.external[cell], step.external);
            windows.gather(fields.escape[cell], step.escape);
        }
    }

    private void storeSums(int cell, int direction) {
        if (direction < 0) {
            complete(cell);
        }
        windows.scatter(step.response, fields.response[cell]);
        windows.scatter(step.external, fields.external[cell]);
        windows.scatter(step.escape, fields.escape[cell]);
    }

    /** Where the cell's own part would exceed its whole mean intensity, that part is cut down to it. */
    private void complete(int cell) {
        double width = fields.widths[cell];
        double[] emissivity = flux;
        windows.gather(fields.emissivity[cell], emissivity);
        for (int k = 0; k < opacity.length; k++) {
            step.response[k] *= width;
            if (step.external[k] < 0) {
                double excess = Math.min(step.response[k], -step.external[k] / emissivity[k]);
                step.response[k] -= excess;
                step.escape[k] += opacity[k] * excess;
                step.external[k] = 0;
            }
            step.escape[k] = step.escape[k] > 0 ? step.escape[k] : 0;
        }
    }

    private void addFlux(int face, int direction) {
        if (direction > 0) {
            Arrays.fill(flux, 0);
        } else {
            windows.gather(fields.flux[face], flux);
        }
        for (Ray ray : rays) {
            RowSums.add(direction * fields.fluxScale * ray.weight * ray.cosine, ray.intensity, flux);
        }
        windows.scatter(flux, fields.flux[face]);
    }
}
