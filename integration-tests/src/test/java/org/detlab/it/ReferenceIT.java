package org.detlab.it;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.detlab.it.manual.ReferenceCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With {@code UPDATE_REFERENCE} in the environment, this writes the pages that it otherwise compares. */
class ReferenceIT {
    @Test
    void committedPagesSayWhatTheProductDeclares(@TempDir Path folder) throws Exception {
        PackageJar.write(ReferenceCommand.class, folder.resolve("deploy/manual.jar"));
        new Detlab(folder).run("--deploy", "deploy", "manual:reference").succeeded();
        for (String name : List.of("commands.md", "types.md")) {
            Path committed = Detlab.CHECKOUT.resolve("docs/reference").resolve(name);
            if (System.getenv("UPDATE_REFERENCE") != null) {
                Files.copy(folder.resolve(name), committed, REPLACE_EXISTING);
            }
            assertThat(committed)
                    .as("docs/reference/%s is stale; run integration-tests/update-reference", name)
                    .hasSameTextualContentAs(folder.resolve(name));
        }
    }
}
