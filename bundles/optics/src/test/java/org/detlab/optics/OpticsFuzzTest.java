package org.detlab.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.config.SectionAddress;
import org.detlab.api.config.Sections;
import org.detlab.api.optics.Optics;
import org.detlab.api.optics.Photons;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.fuzzing.Damage;

/** A damaged file is refused by name, or else gives photons or a telescope that can be used. */
class OpticsFuzzTest {
    private static final Sections SECTIONS = Workshop.sections(Map.of());

    @Provide
    Arbitrary<byte[]> mcplFiles() throws IOException {
        Photons photons = Photons.allocate(3);
        photons.set(0, Vec3.X, Vec3.Z, 1);
        photons.set(1, Vec3.Y, new Vec3(3, 2, 1), 2);
        photons.set(2, Vec3.Z, new Vec3(1, -3, 2), 3);
        List<byte[]> samples = new ArrayList<>(List.of(PhotonFilesTest.foreignFile()));
        for (String ending : List.of(".mcpl", ".mcpl.gz")) {
            Path file = Files.createTempFile("sound", ending);
            Workshop.FILES.write(Table.of(photons.toChunk()), file, Job.silent());
            samples.add(Files.readAllBytes(file));
            Files.delete(file);
        }
        return Damage.ofBytes(samples);
    }

    @Provide
    Arbitrary<String> shellTables() {
        return Damage.ofText(List.of("""
                # R1 R2 R3 R4 R5 alpha length thickness
                51.3 50 50 50 46.1 0.36 200 0.3
                61.6 60 60 60 55.3 0.43 200 0.3
                71.9 70.1 70 70 64.5 0.5 200 0.3
                """), "1e200", "1e-200");
    }

    @Property(seed = "1")
    void mcpl(@ForAll("mcplFiles") byte[] bytes) throws IOException {
        use(
                bytes,
                ".mcpl",
                file -> Workshop.FILES
                        .read(Input.of(file), List.of(), Job.silent())
                        .read()
                        .map(Photons::of)
                        .drain(photons -> {
                            for (int i = 0; i < photons.size(); i++) {
                                assertThat(photons.position(i).isFinite()).isTrue();
                                assertThat(photons.direction(i).length()).isCloseTo(1, within(1e-5));
                                assertThat(photons.energy()[i]).isFinite().isNotNegative();
                            }
                        }));
    }

    @Property(seed = "2")
    void shells(@ForAll("shellTables") String text) throws IOException {
        use(text.getBytes(StandardCharsets.UTF_8), ".Wolter", file -> {
            Optics optics = telescope(file);
            assertThat(optics.entranceZ()).isFinite().isLessThan(optics.exitZ());
            assertThat(optics.trace(new Vec3(61, 0, optics.entranceZ()), Vec3.Z, 1)
                            .efficiency())
                    .isBetween(0.0, 1.0);
        });
    }

    @Example
    void shellWhoseGapPutsTheEntranceBehindTheExitIsRefused() throws IOException {
        Path table = Files.writeString(
                Files.createTempFile("gap", ".Wolter"), "41 51 50 50 46 0.36 200 0.3\n62 60 60 60 55 0.43 200 0.3\n");
        try {
            assertThatThrownBy(() -> telescope(table)).hasMessageContainingAll(".Wolter:1", "entrance");
        } finally {
            Files.delete(table);
        }
    }

    private static Optics telescope(Path table) {
        Path rml = Workshop.write(
                table.resolveSibling(""),
                table.getFileName() + ".rml",
                "<TRestAxionTrueWolterOptics name='it' opticsFile='" + table.getFileName() + "'/>");
        try {
            return SECTIONS.load(SectionAddress.of(rml, null), Optics.class, Job.silent());
        } finally {
            assertThat(rml.toFile().delete()).isTrue();
        }
    }

    private static void use(byte[] bytes, String ending, Consumer<Path> reader) throws IOException {
        Path file = Files.write(Files.createTempFile("fuzz", ending), bytes);
        try {
            reader.accept(file);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining(file.getFileName().toString());
        } finally {
            Files.delete(file);
        }
    }
}
