package org.corad.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the packages under a module's {@code internal}, from the sources in the working folder. */
public final class Rooms {
    private Rooms() {}

    /**
     * The module must have exactly these rooms, each must say its job, and none may name one above it.
     *
     * @param root the module's root package, such as {@code org.corad.shock}
     */
    public static void assertOneDirection(String root, String... topFirst) {
        List<String> order = List.of(topFirst);
        Path internal = Path.of(root.replace('.', '/'), "internal");
        Pattern use = Pattern.compile(Pattern.quote(root + ".internal.") + "([a-z]\\w*)\\.[A-Z]");
        Set<String> rooms = new TreeSet<>();
        List<String> upwards = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path inPackage = file.subpath(3, file.getNameCount());
                if (!inPackage.startsWith(internal) || inPackage.getParent().equals(internal)) {
                    continue;
                }
                String room = inPackage.getName(internal.getNameCount()).toString();
                rooms.add(room);
                use.matcher(Files.readString(file))
                        .results()
                        .filter(used -> order.indexOf(used.group(1)) < order.indexOf(room))
                        .forEach(used -> upwards.add(inPackage + " uses " + used.group(1)));
            }
            assertEquals(new TreeSet<>(order), rooms, "the rooms of " + root);
            for (String room : order) {
                Path info = Path.of("src/main/java").resolve(internal).resolve(room + "/package-info.java");
                assertTrue(Files.exists(info) && Files.readString(info).startsWith("/**"), room + " must say its job");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertEquals(List.of(), upwards, "imports that point up");
    }
}
