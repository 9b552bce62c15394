package org.corad.examples.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A Markdown page's Java blocks, links and headings. */
final class Page extends AbstractVisitor {
    private final Path file;
    private final List<String> javaBlocks = new ArrayList<>();
    private final List<String> links = new ArrayList<>();
    private final List<String> anchors = new ArrayList<>();

    Page(Path file) {
        this.file = file;
        Parser.builder().build().parse(read(file)).accept(this);
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the Java blocks that are no run of lines, indentation aside, in any of the sources. */
    List<String> blocksMissingFrom(List<String> sources) {
        return javaBlocks.stream()
                .filter(block -> sources.stream()
                        .noneMatch(source -> Collections.indexOfSubList(lines(source), lines(block)) >= 0))
                .toList();
    }

    /** Returns the relative links and images whose file, or heading in it, does not exist. */
    List<String> brokenLinks() {
        return links.stream().filter(link -> !resolves(URI.create(link))).toList();
    }

    private boolean resolves(URI link) {
        if (link.isAbsolute()) {
            return true;
        }
        Path target = link.getPath().isEmpty() ? file : file.resolveSibling(link.getPath());
        if (!Files.exists(target)) {
            return false;
        }
        return link.getFragment() == null
                || !target.toString().endsWith(".md")
                || new Page(target).anchors.contains(link.getFragment());
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).toList();
    }

    @Override
    public void visit(FencedCodeBlock block) {
        if (block.getInfo().toLowerCase(Locale.ROOT).matches("java\\b.*")) {
            javaBlocks.add(block.getLiteral());
        }
    }

    @Override
    public void visit(Link link) {
        links.add(link.getDestination());
        visitChildren(link);
    }

    @Override
    public void visit(Image image) {
        links.add(image.getDestination());
    }

    @Override
    public void visit(Heading heading) {
        String text = TextContentRenderer.builder().build().render(heading).strip();
        anchors.add(text.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd} _-]", "")
                .replace(' ', '-'));
        visitChildren(heading);
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
