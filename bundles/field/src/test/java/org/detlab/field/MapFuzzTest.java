package org.detlab.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.detlab.api.InputException;
import org.detlab.api.field.ActsLayout;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.Region;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;
import org.detlab.fuzzing.Damage;
import org.jspecify.annotations.Nullable;

/** A damaged map is refused by name, or else gives a field that can be looked up and crossed. */
class MapFuzzTest {
    private static final List<String> ROWS =
            Bench.rows(Bench.steps(0, 5, 2), Bench.steps(0, 4, 2), Bench.steps(0, 8, 3), p -> p.times(0.25));

    @Provide
    Arbitrary<byte[]> binaryMaps() {
        ByteBuffer bytes = ByteBuffer.allocate(24 * ROWS.size()).order(ByteOrder.LITTLE_ENDIAN);
        ROWS.stream()
                .flatMap(row -> Stream.of(row.split("\\s")))
                .forEach(word -> bytes.putFloat(Float.parseFloat(word)));
        return Damage.ofBytes(List.of(bytes.array()));
    }

    @Provide
    Arbitrary<String> xyzMaps() {
        return Damage.ofText(List.of(String.join("\n", ROWS)), "1e38", "1D0");
    }

    @Provide
    Arbitrary<String> rzMaps() {
        return Damage.ofText(List.of("r,z,Br,Bz\n0,0,0,2\n0,4,0,2\n4,0,1,2\n4,4,1,3\n"), "1e38", "%");
    }

    @Property(seed = "1")
    void binary(@ForAll("binaryMaps") byte[] bytes) throws IOException {
        use(bytes, ".bin", null);
    }

    @Property(seed = "2")
    void text(@ForAll("xyzMaps") String text) throws IOException {
        use(text.getBytes(StandardCharsets.UTF_8), ".dat", null);
    }

    @Property(seed = "3")
    void rings(@ForAll("rzMaps") String text, @ForAll boolean mirror) throws IOException {
        use(
                text.getBytes(StandardCharsets.UTF_8),
                ".txt",
                new ActsLayout(ActsLayout.Grid.RZ, null, null, null, mirror, null));
    }

    private static void use(byte[] bytes, String ending, @Nullable ActsLayout layout) throws IOException {
        Path file = Files.write(Files.createTempFile("fuzz", ending), bytes);
        try {
            MagneticField field = Bench.open(file, layout);
            Region region = field.volume(0).region();
            assertThat(field.at(region.center()).isFinite()).isTrue();
            assertThat(field.at(region.high()).isFinite()).isTrue();
            TrackWalk.fieldChord(field, new Line(region.low(), new Vec3(1, 1.1, 1.3)))
                    .ifPresent(chord -> assertThat(TrackWalk.mean(chord).bt()).isFinite());
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining(file.getFileName().toString());
        } finally {
            Files.delete(file);
        }
    }
}
