package org.detlab.root;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.root.Samples.FILES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.root.RootFile;
import org.detlab.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The committed files hold 21 rows, which were written in seven saves. The unfinished one's tree records list fewer. */
class FormatVersionTest {
    private final Job job = Job.silent();

    @Test
    void formatOneStaysReadable() {
        for (String name : List.of("format-1.root", "format-1-unfinished.root", "uncompressed.root")) {
            Table table = new RootTableFormat(FILES).open(Samples.fixture(name), "AnalysisTree", job);
            RootFile file = FILES.open(Samples.fixture(name), job);

            assertThat(table.headings())
                    .map(column -> column.name() + " " + column.type())
                    .containsExactly("tag string", "x[0] float32[]");
            assertThat(Samples.rows(table)).hasSize(21).endsWith("Fe-55 [0.5,1.5]", " []", "é [-2.0]");
            assertThat(table.metadata()).isEqualTo(Map.of("a b", "save 6"));
            assertThat(Samples.rows(file.tree("sub/vectors")))
                    .hasSize(21)
                    .endsWith("[[1,2],[]] 18", "[] 19", "[[3]] 20");
            assertThat(file.histogram("sub/h").contents()).containsExactly(0, 1, 2, 3, 4);
        }
        assertThat(job.warnings()).singleElement().asString().contains("format-1-unfinished.root", "21 entries");
    }

    @Test
    void aNewerFormatIsRefused(@TempDir Path folder) throws IOException {
        String bytes = Files.readString(Samples.fixture("format-1.root"), ISO_8859_1);
        Path newer = Files.writeString(folder.resolve("newer.root"), bytes.replace("format 1", "format 2"), ISO_8859_1);

        assertThatThrownBy(() -> FILES.open(newer, job))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("newer.root", "format 2", "newer detlab");
    }
}
