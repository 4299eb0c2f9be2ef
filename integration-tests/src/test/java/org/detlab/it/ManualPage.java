package org.detlab.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, split into its prose and its fenced blocks. */
record ManualPage(Path file, List<Line> prose, List<Block> blocks) {
    private static final Pattern FENCE = Pattern.compile("( *)```(\\w*)\\s*");
    private static final Pattern MARK = Pattern.compile("\\s*<!-- ([a-z ]+): (.+) -->\\s*");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");

    record Line(int number, String text) {}

    /** A fenced block, with the line right above it, which may be a mark such as {@code <!-- file: a.rml -->}. */
    record Block(String language, Line above, List<Line> lines) {
        Optional<String> mark(String key) {
            Matcher mark = MARK.matcher(above.text());
            return mark.matches() && mark.group(1).equals(key) ? Optional.of(mark.group(2)) : Optional.empty();
        }

        String text() {
            return String.join("\n", lines.stream().map(Line::text).toList()) + "\n";
        }

        /** Returns the lines with each continuation joined to its start, without blank lines and comments. */
        List<Line> statements() {
            List<Line> statements = new ArrayList<>();
            for (int i = 0; i < lines.size(); i++) {
                int number = lines.get(i).number();
                String text = lines.get(i).text();
                while (text.endsWith("\\") && i + 1 < lines.size()) {
                    text = text.substring(0, text.length() - 1) + lines.get(++i).text();
                }
                if (!text.isBlank() && !text.strip().startsWith("#")) {
                    statements.add(new Line(number, text.strip()));
                }
            }
            return statements;
        }
    }

    /** Returns the README and all pages under {@code docs/}. */
    static List<ManualPage> all() throws IOException {
        try (Stream<Path> docs = Files.walk(Detlab.CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(Detlab.CHECKOUT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(ManualPage::read)
                    .toList();
        }
    }

    static ManualPage read(Path file) {
        List<String> lines = Detlab.read(file).lines().toList();
        List<Line> prose = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher fence = FENCE.matcher(lines.get(i));
            if (!fence.matches()) {
                prose.add(new Line(i + 1, lines.get(i)));
                continue;
            }
            var above = new Line(i, i == 0 ? "" : lines.get(i - 1));
            List<Line> body = new ArrayList<>();
            while (++i < lines.size() && !FENCE.matcher(lines.get(i)).matches()) {
                body.add(new Line(i + 1, lines.get(i).replaceFirst("^" + fence.group(1), "")));
            }
            blocks.add(new Block(fence.group(2), above, body));
        }
        return new ManualPage(file, prose, blocks);
    }

    String name() {
        return file.getFileName().toString().replaceFirst("\\.md$", "");
    }

    String where(Line line) {
        return Detlab.CHECKOUT.relativize(file) + ":" + line.number();
    }

    /** Returns the targets of the relative links and pictures. */
    List<Line> links() {
        return prose.stream()
                .flatMap(line -> LINK.matcher(line.text().replaceAll("`[^`]*`", ""))
                        .results()
                        .map(link -> new Line(line.number(), link.group(1))))
                .toList();
    }

    /** Returns the anchors that GitHub gives to the headings. */
    List<String> anchors() {
        return prose.stream()
                .map(Line::text)
                .filter(text -> text.matches("#+ .*"))
                .map(text -> text.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
