package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the distribution holds beside the bundles. {@code integration-tests/try-archives} tries the archives themselves. */
class PackageIT {
    @TempDir
    Path folder;

    @Test
    void launcherJarGivesResultsStatusesAndTakesOptionsForJava() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = Detlab.DISTRIBUTION.resolve("detlab.jar").toString();
        var detlab = new Detlab(folder);
        detlab.write("my hits.csv", "event,x,y,z,energy\n7,-1,0,0,2\n7,1,0,0,3\n");
        try (var call = detlab.startProgram(java, "-jar", jar, "hits:stats", "my hits.csv", "--format", "csv")) {
            assertThat(call.finish().succeeded().numbers("energy")).containsExactly(5);
        }
        try (var call = detlab.startProgram(java, "-Ddetlab.limit.event.hits=few", "-jar", jar, "help")) {
            assertThat(call.finish().refused("few").status()).isEqualTo(2);
        }
    }

    @Test
    void bashCompletesCommandsOptionsAndTheirWords() {
        var detlab = new Detlab(folder).with("DETLAB", Detlab.DISTRIBUTION.toString());
        String script = """
                source "$DETLAB/completion/detlab.bash"
                PATH=$DETLAB/bin:$PATH COMP_WORDBREAKS=' :='
                for COMP_LINE in "$@"; do COMP_POINT=${#COMP_LINE}; _detlab; echo "${COMPREPLY[*]}"; done
                """;
        try (var call = detlab.startProgram(
                "bash",
                "-c",
                script,
                "bash",
                "detlab hits:st",
                "detlab --features core feature:l",
                "detlab run --thr",
                "detlab hits:stats a.csv --format ",
                "detlab hits:stats ",
                "detlab help bundle:sw")) {
            assertThat(call.finish().succeeded().out().lines())
                    .containsExactly("stats", "list", "--threads", "table csv json", "", "swap");
        }
    }

    @Test
    void everyShippedLibraryHasItsLicenceListed() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| [^|]+ \\| `([^`]+)`")
                .matcher(Detlab.read(Detlab.DISTRIBUTION.resolve("licenses/README.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        List<String> foreign = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Detlab.DISTRIBUTION)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".jar")).toList()) {
                String name = file.getFileName().toString();
                foreign.addAll(name.contains("detlab") ? embeddedClasses(file) : List.of(name));
            }
        }
        assertThat(foreign).allMatch(name -> listed.stream().anyMatch(name::startsWith), "listed");
        assertThat(listed).allMatch(library -> foreign.stream().anyMatch(name -> name.startsWith(library)), "shipped");
    }

    private static List<String> embeddedClasses(Path bundle) throws IOException {
        try (var jar = new JarFile(bundle.toFile())) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.startsWith("org/detlab/"))
                    .map(name -> name.replace('/', '.'))
                    .toList();
        }
    }
}
