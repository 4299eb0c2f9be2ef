package org.detlab.run.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.fuzzing.Damage;
import org.detlab.root.RootFileService;

class RecordTextFuzzTest {
    private static final Path FILE = Path.of("a.root");

    @Provide
    Arbitrary<String> records() {
        String sample = new RootFileService()
                .open(Path.of("src/test/resources/format-1.root"), Job.silent())
                .text(RunFile.RECORD);
        return Damage.ofText(
                List.of(sample), "\t", "\n", "\\", "detlab-run\t1\n", "list\t", "member\t", "d:", "i:", "file\t");
    }

    @Property(seed = "7")
    void damagedRecordIsRefusedOrReadsBackTheSame(@ForAll("records") String text) {
        List<RunRecord> records;
        try {
            records = RecordText.read(text, FILE);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("a.root: ");
            return;
        }
        records.forEach(
                run -> assertThat(RecordText.read(RecordText.write(run), FILE)).containsExactly(run));
    }
}
