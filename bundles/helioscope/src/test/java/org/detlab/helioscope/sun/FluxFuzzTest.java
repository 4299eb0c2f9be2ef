package org.detlab.helioscope.sun;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.detlab.api.InputException;
import org.detlab.fuzzing.Damage;
import org.detlab.tables.TextFileService;

/** A damaged table of the flux is refused by name, or else holds no value that is negative or not finite. */
class FluxFuzzTest {
    @Provide
    Arbitrary<byte[]> continua() {
        return Damage.ofBytes(List.of(new byte[SolarFlux.RINGS * SolarFlux.COLUMNS * Float.BYTES]));
    }

    @Property(seed = "1")
    void binaryContinuum(@ForAll("continua") byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("fuzz", ".N200f"), bytes);
        try {
            List<double[]> rings = new FluxFiles(new TextFileService()).continuum(file);
            assertThat(rings)
                    .hasSize(SolarFlux.RINGS)
                    .allMatch(ring -> Arrays.stream(ring).allMatch(flux -> flux >= 0 && Double.isFinite(flux)));
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining(file.getFileName().toString());
        } finally {
            Files.delete(file);
        }
    }
}
