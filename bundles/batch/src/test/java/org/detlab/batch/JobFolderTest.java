package org.detlab.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobFolderTest {
    @TempDir
    Path scratch;

    @Test
    void isNamedAfterTheOutput() {
        assertThat(JobFolder.beside(Path.of("/data/run.12:30.root")).path())
                .isEqualTo(Path.of("/data/run.12_30.batch"));
    }

    @Test
    void aPathThatJavaOrSlurmWouldMisreadIsRefused() {
        for (String name : List.of("a:b", "a\\b")) {
            assertThatThrownBy(new JobFolder(scratch.resolve(name))::requireUsable)
                    .hasMessageContaining("--folder");
        }
    }

    @Test
    void aFailedSubmissionLeavesNothing() {
        var folder = new JobFolder(scratch.resolve("job"));
        assertThatThrownBy(() -> folder.create(() -> {
                    throw new InputException("no such partition");
                }))
                .hasMessage("no such partition");
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void anExistingFolderIsRefusedAndKept() throws IOException {
        Path kept = Files.writeString(scratch.resolve("kept"), "");
        var folder = new JobFolder(scratch);
        assertThatThrownBy(folder::requireUsable).hasMessageContaining("exists");
        assertThatThrownBy(() -> folder.create(() -> {})).isInstanceOf(InputException.class);
        assertThatThrownBy(folder::read).hasMessageContaining("is no job folder");
        assertThat(kept).exists();
    }

    @Test
    void theCopyOutlastsAJarThatIsRewrittenInPlace() throws IOException {
        Path home = scratch.resolve("home");
        Files.createDirectories(home.resolve("bin"));
        Path launcher =
                Files.writeString(Files.createDirectories(home.resolve("lib")).resolve("launcher.jar"), "old");
        Path deployed = Files.writeString(scratch.resolve("mine-1.0.jar"), "old");
        Path copy = scratch.resolve("copy");
        Files.writeString(home.resolve("detlab.jar"), "");
        var snapshot = new Snapshot(home, Map.of("mine", deployed));
        snapshot.writeTo(copy, Job.silent());
        Files.writeString(launcher, "new");
        Files.writeString(deployed, "new");

        assertThat(List.of(copy.resolve("lib/launcher.jar"), copy.resolve("bundles/mine.jar")))
                .allSatisfy(jar -> assertThat(jar).hasContent("old"));
        assertThat(copy.resolve("features/core.properties")).content().contains("bundles = mine\n");
        new Snapshot(copy, Map.of("mine", copy.resolve("bundles/mine.jar"))).requireIn(copy);
        assertThatThrownBy(() -> snapshot.requireIn(copy)).hasMessageContaining("mine is not the one that was fixed");
    }
}
