package org.detlab.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.root.Samples.FILES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.root.RootTree;
import org.detlab.api.root.RootWriter;
import org.detlab.api.root.RootWriter.Lists;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
    private static final List<Heading> COUNTED = List.of(Heading.text("tag"), new Heading("x", Scalar.FLOAT32, 1));
    private static final List<Heading> VECTORS =
            List.of(new Heading("v", Scalar.INT16, 2), new Heading("w", Scalar.FLOAT64, 1), Heading.whole("n"));

    private final Path file = Samples.scratchFile();
    private final byte[] whole;

    DamageTest() throws IOException {
        var random = new SplittableRandom(5);
        FILES.write(file, writer -> {
            RootWriter.Tree counted = writer.tree("counted", "", COUNTED, Lists.COUNTED);
            RootWriter.Tree vectors = writer.tree("sub/vectors", "", VECTORS, Lists.VECTORS);
            for (int save = 0; save < 7; save++) {
                counted.append(Samples.random(COUNTED, 4, random));
                vectors.append(Samples.random(VECTORS, 4, random));
                writer.text("saves", "save " + save);
                writer.save();
            }
            writer.histogram("sub/h", Samples.histogram(Scalar.FLOAT64, RootHistogram.Bins.equal("x", 3, 0, 1)));
        });
        whole = Files.readAllBytes(file);
    }

    @Property(seed = "7", tries = 150)
    void aFileCutAnywhereGivesItsFirstRowsWithAWarningOrARefusal(@ForAll long seed) throws IOException {
        Files.write(file, whole);
        List<String> all = Samples.rows(FILES.open(file, Job.silent()).tree("counted"));
        Files.write(file, Arrays.copyOf(whole, new SplittableRandom(seed).nextInt(whole.length)));
        Job job = Job.silent();
        try {
            List<String> rows = Samples.rows(FILES.open(file, job).tree("counted"));
            assertThat(rows).isNotEmpty().isEqualTo(all.subList(0, rows.size()));
            assertThat(rows.size() == all.size() || !job.warnings().isEmpty()).isTrue();
            Samples.readEverything(file);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining(file.toString());
        }
    }

    @Test
    void aDamagedBasketIsNamedWithItsPlaceAndTheOtherColumnsRead() throws IOException {
        List<Heading> headings = List.of(Heading.whole("good"), Heading.whole("bad"));
        Column ids = Samples.ids(0, 1000).columns().get(0);
        FILES.write(
                file,
                writer -> writer.tree("t", "", headings, Lists.COUNTED).append(new Chunk(headings, List.of(ids, ids))));
        int seek = (int) FILES.open(file, Job.silent())
                .object("t")
                .objects("fBranches")
                .get(1)
                .numbers("fBasketSeek")[0];
        byte[] bytes = Files.readAllBytes(file);
        bytes[seek + 200] ^= 1;
        Files.write(file, bytes);

        RootTree tree = FILES.open(file, Job.silent()).tree("t");
        assertThat(Samples.rows(tree.read(List.of("good")))).hasSize(1000);
        assertThatThrownBy(() -> Samples.rows(tree))
                .hasMessageContainingAll(file.toString(), "basket 0", "\"bad\"", "at byte " + seek);
    }

    @Test
    void whatIsNoRootFileIsRefusedByName(@TempDir Path folder) throws IOException {
        Files.writeString(file, "x,y\n");
        assertThat(FILES.isRootFile(file)).isFalse();
        assertThatThrownBy(() -> FILES.open(file, Job.silent()))
                .hasMessageContainingAll(file.toString(), "not a ROOT file");
        assertThatThrownBy(() -> FILES.open(folder, Job.silent())).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> FILES.open(folder.resolve("no.root"), Job.silent()))
                .hasMessageContaining("no such file");
    }
}
