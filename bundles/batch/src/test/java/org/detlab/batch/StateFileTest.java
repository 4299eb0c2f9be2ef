package org.detlab.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFileTest {
    private static final Path FIXTURE = Path.of("src/test/resources/job-format-1.properties");

    @TempDir
    Path folder;

    @Test
    void formatOneIsReadAndWritten() {
        assertThat(StateFile.read(FIXTURE)).isEqualTo(Samples.PLAIN);
        assertThat(FIXTURE).hasContent(StateFile.text(Samples.PLAIN));
    }

    @Test
    void anyNameOrValueComesBackUnchanged() throws IOException {
        Submission odd = Samples.odd(Submission.Scheduler.CONDOR);
        assertThat(read(StateFile.text(odd))).isEqualTo(odd);
    }

    @Test
    void manyInputsKeepTheirOrder() throws IOException {
        String[] inputs = IntStream.range(0, 25).mapToObj(i -> i + ".csv").toArray(String[]::new);
        Submission many = Samples.of(
                Submission.Scheduler.SLURM, Samples.request("a.rml", Map.of(), "/o.csv", inputs), Samples.NO_WISHES);
        assertThat(read(StateFile.text(many))).isEqualTo(many);
    }

    @Test
    void aLaterFormatOrDamageIsRefusedByName() {
        refused("format=1", "format=2", "has the format \"2\"");
        refused("seed=7", "", "seed is missing");
        refused("shards=4", "shards=four", "shards is \"four\"");
        refused("input.0", "input.2", "input.0 is missing");
        refused("partition=short", "partition=a\\nb", "no partition");
        refused("name=detlab-", "name=other,detlab-", "no name of a detlab job");
    }

    private void refused(String part, String replacement, String message) {
        assertThatThrownBy(() -> read(Files.readString(FIXTURE).replace(part, replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(StateFile.NAME, message);
    }

    private Submission read(String text) throws IOException {
        return StateFile.read(Files.writeString(folder.resolve(StateFile.NAME), text));
    }

    @Test
    void aNamedFileThatHasChangedOrIsFoundElsewhereIsRefused() {
        Submission stored = StateFile.read(FIXTURE);
        stored.requireSameFiles(Map.of(Path.of("/maps/a=b.dat"), "def"));

        assertThatThrownBy(() -> stored.requireSameFiles(Map.of(Path.of("/maps/a=b.dat"), "xyz")))
                .hasMessageContainingAll("/maps/a=b.dat", "submit it anew");
        assertThatThrownBy(() -> stored.requireSameFiles(Map.of(Path.of("/other.dat"), "def")))
                .hasMessageContaining("/other.dat");
    }
}
