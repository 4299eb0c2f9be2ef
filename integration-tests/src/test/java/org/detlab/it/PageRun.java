package org.detlab.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detlab.it.ManualPage.Block;
import org.detlab.it.ManualPage.Line;

/**
 * Does what one page of the manual shows, in a folder with a copy of the examples.
 *
 * <p>A launch costs a second, so calls that need nothing of {@code sh} but its quoting are gathered into one Gogo
 * script. Each statement keeps its line number there, and a failure thus names the line of the page.
 */
final class PageRun {
    private static final String PIECE = "[\\w.,:/=+@%^-]++|'[^']*+'|\"[^\"$`\\\\]*+\"";
    private static final Pattern WORD = Pattern.compile("(?:" + PIECE + ")++");
    private static final Pattern PLAIN_CALL =
            Pattern.compile("(?:\\./)?detlab +([a-z][a-z:-]*(?: +" + WORD + ")*)(?: +> +([\\w./-]+))?(?: +#.*)?");

    private static final String FAILED = ".failed";

    private final ManualPage page;
    private final Path folder;
    private final Detlab detlab;
    private final List<Line> gathered = new ArrayList<>();

    PageRun(ManualPage page, Path folder) {
        this.page = page;
        this.folder = folder;
        detlab = new Detlab(folder).with("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    }

    void run() throws IOException {
        furnish();
        for (Block block : page.blocks()) {
            block.mark("file").ifPresent(name -> save(name, block));
            if (block.mark("not run").isPresent()) {
                continue;
            }
            if (block.language().equals("sh")) {
                shell(block);
            } else if (block.language().equals("gogo") && block.mark("file").isEmpty()) {
                gathered.addAll(block.lines());
            } else if (block.language().equals("xml") && block.text().startsWith("<TRestManager")) {
                String name = block.mark("file").orElse("line" + block.above().number() + ".rml");
                detlab.write(name, block.text());
                gathered.add(new Line(block.above().number() + 1, "run " + name + " --check"));
            }
        }
        runGathered();
    }

    private void furnish() throws IOException {
        try (Stream<Path> examples = Files.walk(Detlab.CHECKOUT.resolve("examples"))) {
            for (Path example : examples.toList()) {
                Files.copy(example, folder.resolve(Detlab.CHECKOUT.relativize(example)));
            }
        }
        // sh forgets a failure before a pipe, so this one leaves a trace. 141 only says that the reader had enough.
        Path launcher = detlab.write(
                "detlab", """
                #!/bin/sh
                '%s' "$@" || [ $? = 141 ] || { touch '%s'; exit 1; }
                """.formatted(Detlab.DISTRIBUTION.resolve("bin/detlab"), folder.resolve(FAILED)));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private void save(String name, Block block) {
        if (Files.exists(folder.resolve(name))) {
            runGathered();
        }
        detlab.write(name, block.text());
    }

    private void shell(Block block) {
        List<Optional<Line>> calls =
                block.statements().stream().map(PageRun::asGogo).toList();
        if (calls.stream().allMatch(Optional::isPresent)) {
            calls.forEach(call -> gathered.add(call.orElseThrow()));
            return;
        }
        runGathered();
        try (var shell = detlab.startProgram("sh", "-exc", block.text())) {
            judge(page.where(block.lines().get(0)), shell.finish());
        }
    }

    private static Optional<Line> asGogo(Line statement) {
        Matcher call = PLAIN_CALL.matcher(statement.text());
        if (!call.matches()) {
            return Optional.empty();
        }
        String words = WORD.matcher(call.group(1))
                .results()
                .map(word -> "'" + unquoted(word.group()).replace("'", "'\\''") + "'")
                .collect(joining(" "))
                .replaceFirst("'([^']*)'", "$1");
        return Optional.of(new Line(statement.number(), words + (call.group(2) == null ? "" : " > " + call.group(2))));
    }

    private static String unquoted(String word) {
        return Pattern.compile(PIECE)
                .matcher(word)
                .results()
                .map(MatchResult::group)
                .map(piece -> piece.matches("['\"].*") ? piece.substring(1, piece.length() - 1) : piece)
                .collect(joining());
    }

    private void runGathered() {
        if (gathered.isEmpty()) {
            return;
        }
        var script = new StringBuilder();
        int number = 1;
        for (Line line : gathered) {
            script.append("\n".repeat(line.number() - number)).append(line.text());
            number = line.number();
        }
        String name = page.name() + ".md.gosh";
        detlab.write(name, script + "\n");
        judge(page.where(gathered.get(0)) + " and on", detlab.run(name));
        gathered.clear();
    }

    private void judge(String where, Detlab.Outcome outcome) {
        assertThat(outcome.status() != 0 || Files.exists(folder.resolve(FAILED)))
                .withFailMessage("%s failed:%n%s", where, outcome.err())
                .isFalse();
        assertThat(outcome.err().lines().filter(line -> line.matches("warning: .*\\bunknown\\b.*")))
                .as("%s: names that detlab does not know", where)
                .isEmpty();
    }
}
