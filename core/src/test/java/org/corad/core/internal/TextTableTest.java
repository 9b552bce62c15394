package org.corad.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.corad.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    private static TextTable table(String text) {
        return TextTable.find(
                TextFile.decode("t.csv", text.getBytes(UTF_8)),
                "a and b",
                cells -> cells.containsAll(List.of("a", "b")));
    }

    private static List<Double> numbers(String text) {
        TextTable table = table(text);
        return table.rows().map(row -> table.number(row, 1)).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void decodesWithOrWithoutAMark(String name) {
        Charset charset = Charset.forName(name);
        if (name.startsWith("UTF")) {
            assertEquals(
                    "Å,1\nb\nc",
                    TextFile.decode("t", "\uFEFFÅ,1\r\nb\rc".getBytes(charset)).text());
        }
        if (!name.startsWith("UTF-32")) {
            assertEquals(
                    "Å,1\nb\nc",
                    TextFile.decode("t", "Å,1\r\nb\rc".getBytes(charset)).text());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\nx,1.5\ny,2500",
                "\"Title\n# a,b\na;b\n;\nx;1,5\ny;2,5E+03\n",
                "a\tb\nx\t\"=\"\"1.5\"\"\"\ny\t=\"2500\"\t",
                "------\n a | b \n---|---\n x | 1.5\n y | 2 500.",
                "a   b\n  x 1.5D0\n y  2500",
                "a,b\n\"x,\n\"\"\",1.5\ny,\"2,500\"",
                "a,b\nx,\"1,5\"\ny,\"2.500,0\"",
                "a;b\nx;1,500\ny;2500",
                "a;b;c\n1.000,5;1,5;1.2e17\ny;2.500;0",
                "```csv\n# a,b\nx,１．５\ny,\033[32m2500\033[0m\n```\n"
            })
    void readsEveryLayoutAlike(String text) {
        assertEquals(List.of(1.5, 2500.0), numbers(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!", "#N/A", "#NAME?", "#WERT!", "#¡VALOR!"})
    void aSpreadsheetsErrorIsNoComment(String error) {
        TextTable table = table("a,b\n#NOTE\n" + error + ",1\n#2,3\n");
        assertEquals(1, table.rows().count());
        assertRefused(() -> table.rows().forEach(row -> table.number(row, 0)), "line 3", error);
    }

    @Test
    void quotesCountAfterASpreadsheetsErrorButNotInAComment() {
        TextTable table = table("a,b,c\n# a note, \"never closed\n#N/A,\"1,5\",2\n");
        assertEquals(
                List.of(List.of("#N/A", "1,5", "2")),
                table.rows().map(TextTable.Row::cells).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1.1×10^17,2.5x10^-3\n10^3,-4*10**(2)",
                "a;b\n1,1·10¹⁷;2,5 × 10⁻³\n10³;−4×10^{+2}",
                "a b\n1.1 × 10^17 2.5 x 10^-3\n1000 -4 x10^2",
                "a b\n1.1+17 2.5-3\n1.+3 -.4+003",
                "a b\n0.11+018 0.25-002\n1000 -400"
            })
    void readsEveryPowerOfTen(String text) {
        TextTable table = table(text);
        assertEquals(
                List.of(1.1e17, 2.5e-3, 1e3, -4e2),
                table.rows()
                        .flatMap(row -> Stream.of(table.number(row, 0), table.number(row, 1)))
                        .toList());
    }

    @Test
    void whatMayBeNoPowerOfTenIsRefused() {
        assertRefused(() -> numbers("a,b\nx,2.5-10\ny,3e5"), "line 2", "range");
        for (String cell : List.of("1.1×1017", "2024-01", "3+4", "1e3x10^2", "2^10", "1.1×10^1.5", "110^2")) {
            assertRefused(() -> numbers("a,b\nx," + cell), "line 2", "not a number");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# 1. A title\n# Column 1: x (m)\n# Column 2: T [K]\n#\n1 5000\n2 6000",
                "% col 1 = x_m\n%   from the wall\n% col 2 = T_K\n1,5000\n2,6000",
                "#   1 x_m\n#   2 T_K\n1\t5000\n2\t6000",
                "# x_m T_K\n# Column 1: x\n# Column 2: T\n1 5000\n2 6000",
                "\"x_m,T_K\"\n1,5000\n2,6000",
                "\"# x_m T_K\",,\n1 5000\n2 6000",
                "# \"x (m); T (K)\"\n1;5000\n2;6000",
                "\"x_m,\"\"T_K\"\"\"\n\"1,5000\"\n\"2,6000\"",
                "   x_m   T_K\n0    1  5000\n1    2  6000",
                " x_m T_K\nbottom 1 5000\ntop 2 6000",
                "\"x_m\" \"T_K\"\n\"1\" 1 5000\n\"2\" 2 6000",
                "\"x_m\",\"T_K\"\n\"1\",1,5000\n\"2\",2,6000",
                "x,T\n1,5000\n2,6000\nm,K",
                "x T\n1 5000\n2 6000\n\n# Units: [m] [K]\nThe end",
                "x_m,T_K\n1×10^0 m,5×10³ K\n2,6000\nm,K"
            })
    void findsTheColumnsUnderAnyHeader(String text) {
        TextTable table = withUnits(text);
        NumberTable numbers = table.numbers(10);
        assertEquals(
                List.of(1.0, 5000.0, 2.0, 6000.0),
                numbers.rows().stream()
                        .flatMap(row -> Stream.of("x_m", "T_K").map(name -> table.number(row, numbers.column(name))))
                        .toList());
    }

    private static TextTable withUnits(String text) {
        return TextTable.find(
                TextFile.decode("t.csv", text.getBytes(UTF_8)),
                "x and T",
                cells -> Stream.of("x", "T")
                        .allMatch(name -> cells.stream().anyMatch(cell -> cell.matches(name + "(_.| .{3})?"))));
    }

    @Test
    void looseHeadersKeepTheirLinesAndLeaveNoDoubt() {
        TextTable listed = withUnits("# Column 1: x_m\n# Column 2: T_K\n1 hot\n2 6000");
        assertRefused(() -> listed.rows().forEach(row -> listed.number(row, 1)), "line 3", "hot");
        assertRefused(() -> withUnits("# Column 1: x_m\n# Column 3: T_K\n1 2 5000"), "no header");
        assertRefused(() -> withUnits("x_m,T_K\n1,5000\nm,eV").numbers(10).column("T_K"), "two units");
        assertRefused(() -> withUnits("x,T\n1,5000\nm,K\n2,6000").numbers(10), "line 3", "same columns and units");
        assertEquals(
                List.of("x_m", "T_K"),
                withUnits("x_m T_K\n0 1 5000\n1 2 6000").header().cells());
    }

    @Test
    void errorsNameTheLine() {
        assertRefused(() -> numbers("a,b\n\"x\ny\",1\n\nz,1f"), "t.csv, line 5", "b '1f' is not a number");
        assertRefused(() -> numbers("a,b\nx,NaN"), "line 2", "NaN");
        assertRefused(() -> numbers("a,b\nx,1e999"), "too large");
        assertRefused(() -> numbers("a,b\nx"), "b is empty");
        assertRefused(() -> numbers("a,b\nx,\"1,500\""), "thousands");
        assertRefused(() -> numbers("a;b\nx;0,5\ny;1.500"), "line 3", "thousands");
        assertRefused(() -> numbers("a;b\n1.2e17;0,5\ny;1.500"), "line 3", "thousands");
        assertRefused(() -> numbers("a,b\n\"x,1\ny,2"), "line 2", "quotation mark");
        assertRefused(() -> table("c,d"), "a and b");
        assertRefused(() -> table(""), "empty");
        assertRefused(() -> table("PK\3\4\24\0\6 and the rest of a workbook"), "not a text file");
    }

    @Test
    void filesThatCannotBeReadAreNamed(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.csv");
        assertRefused(() -> TextFile.read(huge), "huge.csv", "no such file");
        assertRefused(() -> TextFile.read(folder), "folder");
        try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(TextFile.MAX_BYTES + 1L);
        }
        assertRefused(() -> TextFile.read(huge), "50 MB");
    }

    @Test
    void aColumnIsFoundInAnySpellingButNotInAnotherUnit() {
        NumberTable numbers =
                table("a,b,v_km_s,X (m),y_m\n-,-,km s^-1,m,km\n1,2,3,4,5\n").numbers(10);
        assertEquals(1, numbers.rows().size());
        assertEquals(2, numbers.column("v_km_s"));
        assertEquals(3, numbers.column("x_m"));
        assertRefused(() -> numbers.column("y_m"), "'y_m (km)' has two units");
        assertRefused(() -> numbers.column("z_m"), "missing");
    }
}
