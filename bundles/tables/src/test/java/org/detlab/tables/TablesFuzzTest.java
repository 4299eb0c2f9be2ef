package org.detlab.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.TextFiles;
import org.detlab.fuzzing.Damage;

/** A damaged table is read or refused. What is read is written, and reads back the same. */
class TablesFuzzTest {
    private static final List<String> SAMPLES = List.of(
            "x,n,tag,l\n1.5,2,\"a,\"\"b\"\"\",\"[1,2]\"\n-2e3,9007199254740993,'=1,[]\n",
            "Run 5\r\n# note\r\nTAG;X;N;\r\nfe;1,234;1E3;\r\n;0,5;3;\r\n",
            "# x n\n1.0D+00 2 # one\n1.#INF 4\n",
            "x\tn\tl\nnan\t1\t[3]\n#N/A\t2\t\n",
            "x\n1,5\n2\n",
            "% map\n1 2,3\n4 5 6\n");
    private static final List<Need> NEEDS = List.of(
            Need.number("x").withGaps(),
            Need.whole("n").optional(),
            Need.text("tag").optional(),
            new Need(new Heading("l", Scalar.FLOAT32, 1), false, true));

    private final Tables tables = new TableService();
    private final TextFiles texts = new TextFileService();
    private final Job job = Job.silent();
    private Path file;

    @BeforeProperty
    void makeFile() throws IOException {
        file = Files.createTempFile("damaged", ".csv");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Provide
    Arbitrary<byte[]> files() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(SAMPLES.get(0).getBytes(UTF_8));
        }
        Arbitrary<byte[]> text = Damage.ofText(SAMPLES, "[", "]", "\\", "|", "1,000", "1.000", "=", "true", "\u2212")
                .map(sample -> sample.getBytes(UTF_8));
        List<byte[]> encoded = List.of(packed.toByteArray(), SAMPLES.get(1).getBytes(StandardCharsets.UTF_16));
        return Arbitraries.oneOf(text, text, text, Damage.ofBytes(encoded));
    }

    @Property(seed = "1")
    void damagedTableIsReadOrRefused(@ForAll("files") byte[] bytes) throws IOException {
        Files.write(file, bytes);
        Input input = Input.of(file);
        attempt(() -> csv(tables.open(input, null, job)));
        attempt(() -> numbers(texts.numbers(file)));
        attempt(() -> numbers(texts.looseNumbers(file)));
        String read = attempt(() -> csv(tables.read(input, NEEDS, job)));
        if (!read.isEmpty()) {
            Files.writeString(file, read);
            assertThat(csv(tables.read(input, NEEDS, job))).isEqualTo(read);
        }
    }

    private String attempt(Supplier<String> reading) {
        try {
            return reading.get();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith(file.toString());
            return "";
        }
    }

    private String csv(Table table) {
        var out = new StringWriter();
        tables.print(table, Tables.Notation.CSV, out, job);
        return out.toString();
    }

    private static String numbers(TextFiles.NumberLines source) {
        var all = new StringBuilder();
        try (TextFiles.NumberLines lines = source) {
            while (lines.next()) {
                all.append(lines.number(0)).append(lines.number(lines.size() / 2));
            }
        }
        return all.toString();
    }
}
