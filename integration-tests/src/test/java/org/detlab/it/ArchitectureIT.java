package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchitectureIT {
    private static final String API = "org.detlab.api";

    @Test
    void providersExportNothingAndImportNoOtherProvider() throws IOException {
        List<Path> providers;
        try (Stream<Path> jars = Files.list(Detlab.DISTRIBUTION.resolve("bundles"))) {
            providers = jars.filter(jar -> jar.getFileName().toString().matches("org\\.detlab\\.(?!api\\.).*"))
                    .toList();
        }
        assertThat(providers).hasSizeGreaterThan(5);
        for (Path provider : providers) {
            try (var jar = new JarFile(provider.toFile())) {
                Attributes headers = jar.getManifest().getMainAttributes();
                String own = headers.getValue("Bundle-SymbolicName");
                assertThat(headers.keySet().stream().map(Object::toString))
                        .as(own)
                        .doesNotContain("Export-Package", "Require-Bundle", "DynamicImport-Package");
                assertThat(Pattern.compile("org\\.detlab\\.\\w+")
                                .matcher(headers.getValue("Import-Package"))
                                .results()
                                .map(match -> match.group()))
                        .as("imports of " + own)
                        .containsOnly(API);
                assertThat(jar.stream()
                                .map(entry -> entry.getName().replace('/', '.'))
                                .filter(name -> name.matches("org\\.detlab\\..*\\.class")))
                        .as("classes in " + own)
                        .allMatch(name -> name.startsWith(own + "."));
            }
        }
    }

    /** bnd's baseline check needs both to tell which change is a break. */
    @Test
    void everyPackageOfTheApiHasAVersionAndEveryOpenInterfaceSaysWhoImplementsIt() throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Detlab.CHECKOUT.resolve("bundles/api/src/main/java"))) {
            sources = files.filter(Files::isRegularFile).toList();
        }
        assertThat(sources.stream().map(Path::getParent).distinct())
                .isNotEmpty()
                .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                        .content()
                        .contains("@Export", "@Version("));
        Pattern openInterface = Pattern.compile("(?m)((?:^ *@.*\\n)*)^ *(?:public | {4})interface (\\w+)");
        assertThat(sources.stream()
                        .flatMap(
                                file -> openInterface.matcher(Detlab.read(file)).results()))
                .isNotEmpty()
                .filteredOn(found -> !found.group(1).matches("(?s).*@(Provider|Consumer)Type.*"))
                .extracting(found -> found.group(2))
                .isEmpty();
    }

    @Test
    void everyComponentIsSatisfiedAndNothingOffersTelnet(@TempDir Path folder) {
        var outcome = new Detlab(folder).script("scr:list\ntelnetd start").refused("unknown command \"telnetd\"");
        assertThat(outcome.out()).contains("State:SATISFIED").doesNotContain("UNSATISFIED", "FAILED");
    }
}
