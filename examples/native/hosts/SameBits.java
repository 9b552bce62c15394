import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.corad.core.atom.Atom;
import org.corad.core.atom.Hydrogen;
import org.corad.kinetics.cell.CellModel;
import org.corad.kinetics.cell.CellTransport;
import org.corad.reduced.GroupedModel;
import org.corad.reduced.Grouping;

/** Steps the cells of threads.f90 in Java, on one thread, and requires the same bits. */
public final class SameBits {
    private static final int COUNT = 100_000;

    public static void main(String[] arguments) throws IOException {
        Atom hydrogen = Hydrogen.shells(40);
        CellModel gas = CellModel.of(GroupedModel.of(hydrogen, Grouping.mel(3)));
        int size = gas.layout().size();
        DoubleBuffer file = ByteBuffer.wrap(Files.readAllBytes(Path.of("cells.bin")))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
        double[] cells = new double[COUNT * size];
        double[] stepped = new double[cells.length];
        double[] coefficients = new double[COUNT * CellTransport.COEFFICIENTS];
        file.get(cells).get(stepped).get(coefficients);
        boolean moved = !Arrays.equals(cells, stepped);

        gas.newWorkspace().advanceAll(cells, 0, size, COUNT, 1e-6);
        double[] own = new double[coefficients.length];
        CellTransport transport = gas.newTransport();
        for (int k = 0; k < COUNT; k++) {
            transport.coefficients(cells, k * size, own, k * CellTransport.COEFFICIENTS);
        }
        boolean finite = Arrays.stream(own).allMatch(Double::isFinite);
        if (!(moved && finite && Arrays.equals(cells, stepped) && Arrays.equals(own, coefficients))) {
            throw new AssertionError("the cells differ first at " + Arrays.mismatch(cells, stepped)
                    + " and the coefficients at " + Arrays.mismatch(own, coefficients));
        }
        System.out.println(COUNT + " cells have Java's bits");
    }
}
