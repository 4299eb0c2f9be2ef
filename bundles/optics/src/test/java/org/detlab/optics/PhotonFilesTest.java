package org.detlab.optics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.optics.PhotonFiles;
import org.detlab.api.optics.Photons;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotonFilesTest {
    @TempDir
    Path folder;

    private final Job job = Job.silent();

    private Chunk read(Path file) {
        try (Cursor<Chunk> chunks =
                Workshop.FILES.read(Input.of(file), List.of(), job).inMemory().read()) {
            return requireNonNull(chunks.next());
        }
    }

    private Path write(Photons photons, String name) {
        Workshop.FILES.write(Table.of(photons.toChunk()), folder.resolve(name), job);
        return folder.resolve(name);
    }

    private static Photons inAllDirections() {
        Photons photons = Photons.allocate(124);
        int i = 0;
        for (int code = 0; code < 125; code++) {
            var direction = new Vec3(code % 5 - 2, Math.floorDiv(code, 5) % 5 - 2, Math.floorDiv(code, 25) - 2);
            if (direction.length() > 0) {
                photons.set(i, new Vec3(i, -2 * i, 0.5), direction, 0.1 * i);
                photons.weight()[i] = 1.0 / (i + 1);
                i++;
            }
        }
        return photons;
    }

    @Test
    void everyDirectionSurvivesEveryFormat() {
        Photons photons = inAllDirections();
        for (String name : List.of("a.mcpl", "a.MCPL.gz", "a.csv", "a.photons")) {
            Photons back = Photons.of(read(write(photons, name)));
            assertThat(back.weight()).containsExactly(photons.weight());
            assertThat(back.energy()).containsExactly(photons.energy(), within(1e-13));
            for (int i = 0; i < photons.size(); i++) {
                assertThat(back.direction(i).minus(photons.direction(i).unit()).length())
                        .isLessThan(1e-14);
                assertThat(back.position(i).minus(photons.position(i)).length()).isLessThan(1e-12);
            }
        }
    }

    /** A big-endian file in single precision that was never closed, with a neutron and a photon. */
    static byte[] foreignFile() {
        ByteBuffer bytes =
                ByteBuffer.allocate(200).put("MCPL003B".getBytes(UTF_8)).putLong(0);
        IntStream.of(1, 1, 0, 1, 1, 0, 44, 1).forEach(bytes::putInt);
        bytes.putDouble(0.25);
        Stream.of("program", "comment", "key", "blob")
                .forEach(text -> bytes.putInt(text.length()).put(text.getBytes(UTF_8)));
        for (int code : new int[] {2112, 22}) {
            for (float value : new float[] {9, 9, 9, 1, 2, 3, 0, 0, -0.5f, 7}) {
                bytes.putFloat(value);
            }
            bytes.putInt(code);
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @Test
    void foreignLayoutIsReadAndOtherParticlesAreCounted() throws IOException {
        Chunk chunk = read(Files.write(folder.resolve("foreign.mcpl"), foreignFile()));
        Photons photons = Photons.of(chunk);
        assertThat(List.of(
                        photons.size(),
                        photons.position(0),
                        photons.direction(0),
                        photons.energy()[0],
                        photons.weight()[0]))
                .containsExactly(1, new Vec3(10, 20, 30), new Vec3(0, 0, -1), 500.0, 0.25);
        assertThat(chunk.has(PhotonFiles.FLAGS)).isFalse();
        assertThat(job.warnings()).anyMatch(warning -> warning.endsWith("skipped: 1"));
    }

    @Test
    void fileCutAnywhereOrOfAnotherVersionIsRefusedByName() throws IOException {
        Photons one = Photons.allocate(1);
        one.set(0, Vec3.ZERO, Vec3.Z, 1);
        for (String name : List.of("cut.mcpl", "cut.mcpl.gz")) {
            byte[] whole = Files.readAllBytes(write(one, name));
            for (int length = 0; length < whole.length - (name.endsWith("gz") ? 12 : 0); length++) {
                Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
                assertThatThrownBy(() -> read(cut))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll(name, "cut short");
            }
        }
        byte[] old = foreignFile();
        old[6] = '2';
        assertThatThrownBy(() -> read(Files.write(folder.resolve("old.mcpl"), old)))
                .hasMessageContainingAll("old.mcpl", "002");
    }

    @Test
    void packedDirectionThatIsTooLongIsRefused() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(foreignFile());
        bytes.putFloat(bytes.limit() - 20, 0.9f).putFloat(bytes.limit() - 16, 0.9f);
        Path file = Files.write(folder.resolve("long.mcpl"), bytes.array());

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("long.mcpl", "particle 1", "direction");
    }

    @Test
    void flagsThatMcplCannotHoldAreRefused() {
        Path list = Workshop.write(folder, "p.csv", "x,y,z,dx,dy,dz,energy,flags\n0,0,0,0,0,1,1,4294967296\n");
        Table photons = Workshop.FILES.read(Input.of(list), List.of(), job);

        assertThatThrownBy(() -> Workshop.FILES.write(photons, folder.resolve("p.mcpl"), job))
                .hasMessageContaining("4294967296");
        assertThat(folder.resolve("p.mcpl")).doesNotExist();
    }

    @Test
    void zeroDirectionIsRefusedWithItsLine() {
        Path file = Workshop.write(folder, "p.csv", "x,y,z,dx,dy,dz,energy\n0,0,0,0,0,2,1\n0,0,0,0,0,0,1\n");
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("p.csv:3", "direction");
    }
}
