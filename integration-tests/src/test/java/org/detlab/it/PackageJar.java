package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes a bundle of one package of the tests. */
final class PackageJar {
    private PackageJar() {}

    /** Writes the bundle of the package that holds this class. */
    static Path write(Class<?> member, Path file) throws Exception {
        try (var builder = new Builder()) {
            builder.addClasspath(new File(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI()));
            builder.addClasspath(
                    Detlab.DISTRIBUTION.resolve("bundles/org.detlab.api.jar").toFile());
            builder.setProperty("Bundle-SymbolicName", member.getPackageName());
            builder.setProperty("-privatepackage", member.getPackageName());
            builder.setProperty("-noimportjava", "true");
            builder.setProperty("Import-Package", "!org.jspecify.annotations, *");
            Jar jar = builder.build();
            assertThat(builder.getErrors()).isEmpty();
            Files.createDirectories(file.getParent());
            jar.write(file.toFile());
            return file;
        }
    }
}
