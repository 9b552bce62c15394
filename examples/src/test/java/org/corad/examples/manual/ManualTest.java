package org.corad.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and the docs true to the repository. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Path COOKBOOK = Path.of("src/main/java/org/corad/examples/cookbook");
    private static final Path COOKBOOK_TESTS = Path.of("src/test/java/org/corad/examples/cookbook");
    private static final Pattern PUBLIC_METHOD = Pattern.compile("public static \\S+ (\\w+)\\(");

    static Stream<Page> pages() throws IOException {
        return Stream.concat(files(ROOT, ".md").stream(), files(ROOT.resolve("docs"), ".md").stream())
                .map(Page::new);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void javaIsQuotedFromTheCookbook(Page page) throws IOException {
        assertEquals(
                List.of(), page.blocksMissingFrom(sources(COOKBOOK)), page + " has Java that is not in " + COOKBOOK);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksAndImagesExist(Page page) {
        assertEquals(List.of(), page.brokenLinks(), page + " has broken links");
    }

    @Test
    void aTestRunsEveryProgramOfTheCookbook() throws IOException {
        String tests = String.join("\n", sources(COOKBOOK_TESTS));
        List<String> uses = new ArrayList<>();
        for (Path file : files(COOKBOOK, ".java")) {
            String name = file.getFileName().toString().replace(".java", "");
            String source = Page.read(file);
            PUBLIC_METHOD.matcher(source).results().forEach(method -> uses.add(name + "." + method.group(1) + "("));
            if (source.contains("abstract class")) {
                uses.add("extends " + name);
            }
        }
        assertFalse(uses.isEmpty());
        assertEquals(
                List.of(), uses.stream().filter(use -> !tests.contains(use)).toList(), "not in any test");
    }

    @Test
    void theChecksFindFaults(@TempDir Path folder) throws IOException {
        Page page = new Page(Files.writeString(folder.resolve("page.md"), """
                # The `real` heading

                [good](page.md#the-real-heading), [away](https://example.org/x), [bad](#other), ![gone](plot.png)

                ```java
                a();
                b();
                ```

                ```java
                a();
                c();
                ```
                """));
        assertEquals(List.of("#other", "plot.png"), page.brokenLinks());
        assertEquals(List.of("a();\nc();\n"), page.blocksMissingFrom(List.of("  a();\n    b();\n  c();")));
    }

    private static List<String> sources(Path folder) throws IOException {
        return files(folder, ".java").stream().map(Page::read).toList();
    }

    private static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
        }
    }
}
