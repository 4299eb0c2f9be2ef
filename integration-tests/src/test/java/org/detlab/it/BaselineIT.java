package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** bnd's baseline check: the version of each package of the api must admit what has changed in it since a release. */
class BaselineIT {
    private static final Path API = Detlab.DISTRIBUTION.resolve("bundles/org.detlab.api.jar");

    @Test
    void versionsAdmitTheChangesSinceTheRelease() throws Exception {
        String released = System.getenv("RELEASED_API");
        assumeTrue(released != null, "RELEASED_API names no jar of a released api");
        try (var now = new Jar(API.toFile());
                var before = new Jar(Path.of(released).toFile())) {
            assertThat(mismatches(now, before)).isEmpty();
        }
    }

    @Test
    void lostClassIsFoundInItsPackageAlone() throws Exception {
        try (var now = new Jar(API.toFile());
                var before = new Jar(API.toFile())) {
            now.remove("org/detlab/api/hits/HitOrder.class");
            assertThat(mismatches(now, before)).containsExactly("org.detlab.api.hits");
        }
    }

    private static List<String> mismatches(Jar now, Jar before) throws Exception {
        try (var reporter = new Processor()) {
            return new Baseline(reporter, new DiffPluginImpl())
                    .baseline(now, before, null).stream()
                            .filter(one -> one.mismatch)
                            .map(one -> one.packageName)
                            .toList();
        }
    }
}
