import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.corad.examples.bridge.HostGas;
import org.corad.examples.cookbook.RadiatingHost;
import org.corad.kinetics.cell.CellModel;
import org.corad.shock.host.RadiatingGas;

/** Cools the slab of slab.c on the full grid with CoRad's own transfer, and holds that host's output to 2% of it. */
public final class FullGrid {
    private static final int CELLS = 40;
    private static final double START = 12_000;

    private FullGrid() {}

    public static void main(String[] args) throws Exception {
        List<Double> found = Files.readAllLines(Path.of(args[0])).stream()
                .map(line -> Double.valueOf(line.substring(0, line.indexOf(' '))))
                .toList();
        RadiatingGas radiating = new HostGas("--model mel:3").radiating();
        CellModel gas = radiating.cells();
        double[] cell = gas.toCell(gas.mixture().equilibriumAtPressure(150, START));
        double[] cells = IntStream.range(0, CELLS * cell.length)
                .mapToDouble(k -> cell[k % cell.length])
                .toArray();
        try (var host = new RadiatingHost(radiating, cells, 25)) {
            for (int step = 0; step < 500; step++) {
                host.step(2e-5, RadiatingHost.Rates.FROM_OPERATOR, true);
            }
            double energy = Math.abs(found.get(0) / host.radiated() - 1);
            double cooling = IntStream.range(0, CELLS)
                    .mapToDouble(i -> (START - found.get(1 + i)) / (START - gas.electronTemperature(cells, i * cell.length)))
                    .map(ratio -> Math.abs(ratio - 1))
                    .max()
                    .orElseThrow();
            System.out.printf(
                    "The energy radiated is off by %.2f%%, and a cell's cooling by at most %.2f%%%n", 100 * energy, 100 * cooling);
            System.exit(energy <= 0.02 && cooling <= 0.02 ? 0 : 1);
        }
    }
}
