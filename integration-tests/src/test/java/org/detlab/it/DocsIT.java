package org.detlab.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.detlab.it.ManualPage.Block;
import org.detlab.it.ManualPage.Line;
import org.detlab.it.manual.CheckCommand;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The manual is true. {@code PAGES=hits,mesh} in the environment narrows the test to those pages. */
class DocsIT {
    private static final Pattern CALL =
            Pattern.compile("(?:^|[\\s(/])detlab(?: +--(?:features|deploy) +\\S+)* +([a-z][a-z:-]*)(?= |$)([^|;&#]*)");
    private static final Pattern GOGO_CALL =
            Pattern.compile("(?:^|[({=] *)(run|plot|types|gui|[a-z]+:[a-z-]+)(?= |$)([^|;&#)]*)");
    private static final Pattern EXAMPLE = Pattern.compile("(?<![\\w/])examples/[\\w/-]+\\.(rml|csv)");
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z0-9-]*");

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> whatAPageShowsWorks() throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(2);
        List<DynamicTest> tests = new ArrayList<>();
        for (ManualPage page : pages()) {
            Future<?> run = workers.submit(() -> {
                new PageRun(page, Files.createTempDirectory(folder, page.name())).run();
                return page;
            });
            tests.add(dynamicTest(page.name(), () -> {
                try {
                    run.get();
                } catch (ExecutionException e) {
                    throw e.getCause();
                }
            }));
        }
        workers.shutdown();
        return tests;
    }

    @Test
    void blocksThatAreNotRunNameRealCommandsAndOptions() throws IOException {
        record Call(String where, String command, String arguments) {}
        List<Call> calls = new ArrayList<>();
        for (ManualPage page : pages()) {
            for (Block block : page.blocks()) {
                for (Line line : block.mark("not run").isPresent() ? block.statements() : List.<Line>of()) {
                    (block.language().equals("gogo") ? GOGO_CALL : CALL)
                            .matcher(line.text())
                            .results()
                            .forEach(call -> calls.add(new Call(page.where(line), call.group(1), call.group(2))));
                }
            }
        }
        new Detlab(folder)
                .script(calls.stream()
                        .map(call -> "help " + call.command() + " > '" + call.command() + ".txt'\n")
                        .distinct()
                        .collect(joining()))
                .succeeded();
        for (Call call : calls) {
            assertThat(options(call.arguments()))
                    .as("%s: the options of %s", call.where(), call.command())
                    .isSubsetOf(options(Detlab.read(folder.resolve(call.command() + ".txt"))));
        }
    }

    @Test
    void piecesOfRmlFitTheirTypes() throws Exception {
        var detlab = new Detlab(folder);
        PackageJar.write(CheckCommand.class, folder.resolve("deploy/manual.jar"));
        List<String> words = new ArrayList<>(List.of("--deploy", "deploy", "manual:check"));
        for (ManualPage page : pages()) {
            for (Block block : page.blocks()) {
                if (block.language().equals("xml") && block.mark("not run").isEmpty()) {
                    int fence = block.above().number() + 1;
                    String name = page.name() + "-" + fence + ".rml";
                    // The blank lines make a message name the line of the page.
                    detlab.write(name, "<piece>" + "\n".repeat(fence) + block.text() + "</piece>");
                    words.add(name);
                }
            }
        }
        assertThat(detlab.run(words.toArray(String[]::new)).succeeded().err()).doesNotContain("unknown");
    }

    @Test
    void everyCommandStandsInABlockThatIsChecked() throws IOException {
        List<String> unchecked = new ArrayList<>();
        for (ManualPage page : pages()) {
            Stream.concat(
                            page.prose().stream().filter(line -> line.text().startsWith("    ")),
                            page.blocks().stream()
                                    .filter(block -> block.language().isEmpty())
                                    .flatMap(block -> block.lines().stream().limit(1)))
                    .filter(line ->
                            !line.text().startsWith("    ") || line.text().contains("detlab "))
                    .forEach(line -> unchecked.add(page.where(line)));
        }
        assertThat(unchecked)
                .as("blocks that need a fence with a language: sh, gogo, xml, java or text")
                .isEmpty();
    }

    @Test
    void linksAndPicturesResolve() throws IOException {
        List<String> broken = new ArrayList<>();
        for (ManualPage page : pages()) {
            for (Line link : page.links()) {
                String[] parts = link.text().split("#", 2);
                Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length == 2
                                && !ManualPage.read(target).anchors().contains(parts[1]))) {
                    broken.add(page.where(link) + ": " + link.text());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void examplesThatAreNamedExist() throws IOException {
        for (ManualPage page : pages()) {
            assertThat(EXAMPLE.matcher(Detlab.read(page.file())).results().map(MatchResult::group))
                    .as(page.name())
                    .allSatisfy(
                            name -> assertThat(Detlab.CHECKOUT.resolve(name)).exists());
        }
    }

    @Test
    void readmeListsEveryPage() throws IOException {
        List<ManualPage> all = ManualPage.all();
        assertThat(all.get(0).links().stream().map(Line::text))
                .containsAll(all.stream()
                        .skip(1)
                        .map(page -> Detlab.CHECKOUT.relativize(page.file()).toString())
                        .toList());
    }

    private static List<String> options(String text) {
        return OPTION.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<ManualPage> pages() throws IOException {
        String wanted = System.getenv("PAGES");
        List<ManualPage> pages = ManualPage.all().stream()
                .filter(page -> wanted == null || List.of(wanted.split(",", -1)).contains(page.name()))
                .toList();
        assertThat(pages).as("the pages %s", wanted).isNotEmpty();
        return pages;
    }
}
