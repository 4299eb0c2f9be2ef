package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsIT {
    private static final Pattern DECLARED = Pattern.compile("Limit\\.of\\(\\s*\"([^\"]+)\",\\s*([^,]+),");
    private static final Pattern LISTED = Pattern.compile("(?m)^\\| `([^`]+)` \\| ([\\d,]+) \\|");

    @Test
    void userSetsALimitAndHearsOfOneThatIsMisspeltOrNoNumber(@TempDir Path folder) {
        var detlab = new Detlab(folder);
        detlab.write("a.csv", "event,x,y,z,energy\n7,-1,0,0,2\n7,1,0,0,2\n");
        detlab.with("DETLAB_OPTS", "-Ddetlab.limit.event.hits=1 -Ddetlab.limit.rml.dept=5")
                .run("hits:stats", "a.csv")
                .refused("a.csv:3", "detlab.limit.event.hits", "did you mean \"rml.depth\"");
        detlab.with("DETLAB_OPTS", "-Ddetlab.limit.event.hits=1e6")
                .run("hits:stats", "a.csv")
                .refused("1e6", "whole number");
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore(@TempDir Path folder) {
        var detlab = new Detlab(folder);
        detlab.write("a.csv", "event,x,y,z,energy\n" + "7,1,2,3,4\n".repeat(1_500_000));
        detlab.with("DETLAB_OPTS", "-Xmx40m").run("hits:stats", "a.csv").refused("out of memory", "DETLAB_OPTS=-Xmx");
    }

    @Test
    void manualListsEveryLimitWithItsDefault() throws IOException {
        List<String> declared;
        try (Stream<Path> bundles = Files.walk(Detlab.CHECKOUT.resolve("bundles"));
                Stream<Path> gui = Files.walk(Detlab.CHECKOUT.resolve("gui"))) {
            declared = Stream.concat(bundles, gui)
                    .filter(file -> file.toString().matches(".*/src/main/java/.*\\.java"))
                    .flatMap(file -> DECLARED.matcher(Detlab.read(file)).results())
                    .map(limit -> limit.group(1) + "=" + valueOf(limit.group(2)))
                    .toList();
        }
        assertThat(LISTED.matcher(Detlab.read(Detlab.CHECKOUT.resolve("docs/limits.md")))
                        .results()
                        .map(row -> row.group(1) + "=" + row.group(2).replace(",", "")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(declared);
    }

    /** Evaluates a Java literal, which may be shifted: {@code 16 << 20}. */
    private static long valueOf(String expression) {
        return Arrays.stream(expression.replaceAll("[_L ]", "").split("<<", -1))
                .mapToLong(Long::parseLong)
                .reduce((value, shift) -> value << shift)
                .orElseThrow();
    }
}
