package org.detlab.acts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.detlab.acts.material.MaterialFileService;
import org.detlab.acts.material.TrackTables;
import org.detlab.acts.measurement.MeasurementFileService;
import org.detlab.api.Faults;
import org.detlab.api.material.MapNames;
import org.detlab.api.material.MaterialFiles;
import org.detlab.api.material.MaterialGrid;
import org.detlab.api.material.MaterialMap;
import org.detlab.api.material.Slab;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.fuzzing.Damage;

class FilesFuzzTest {
    private static final String MAP = """
        geometry_id,axis0,closed0,bins0,min0,max0,bin0,axis1,closed1,bins1,min1,max1,bin1,thickness,x0,l0,atomic_mass,atomic_number,density_g_cm3
        256,none,false,1,0,0,0,none,false,1,0,0,0,1,90,400,28,14,2
        512,phi,true,2,-3,3,0,none,false,1,0,0,0,1,90,400,28,14,2
        512,phi,true,2,-3,3,1,none,false,1,0,0,0,0,inf,inf,0,0,0
        72057594037927936,x,false,2,0,9,0,z,false,1,0,9,0,nan,90,400,28,14,2
        72057594037927936,x,false,2,0,9,1,z,false,1,0,9,0,nan,90,400,28,14,2
        """;
    private static final String STEPS = """
        track,event_id,v_x,v_y,v_z,v_px,v_py,v_pz,mat_x,mat_y,mat_z,mat_dx,mat_dy,mat_dz,mat_step_length,mat_X0,mat_L0,mat_A,mat_Z,density_g_cm3,elements,fraction,sur_id,sur_x,sur_y,sur_z,sur_pathCorrection,vol_id
        7,3,0,0,0,0,2,0,3,4,0,0,5,0,2,8,16,28,14,2,"[6,8]","[0.25,0.75]",256,3,4,12,1.5,1
        7,3,0,0,0,0,2,0,0,20,0,0,1,0,6,inf,inf,0,0,0,,,0,9,9,9,9,1
        2,4,0,0,0,1,0,0,5,0,0,1,0,0,1,8,16,28,14,2,[14],[1],0,0,0,0,1,2
        """;
    private static final String MEASUREMENTS = """
        event_nr,volume_id,layer_id,surface_id,rec_loc1,var_loc1,true_loc1,true_dx,true_dy,true_dz,channel_value,channel_loc1
        5,255,2,9,2.5,0.25,1.5,0,1,0,"[1,2]","[7,4]"
        5,1,2,9,2.5,,,1,0,0,[3],[2]
        """;

    private final Bench bench = new Bench(Path.of(""));
    private final MaterialFiles materials = new MaterialFileService(bench.roots(), bench.tables());
    private Path folder = Path.of("");

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("damaged");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        Files.deleteIfExists(folder.resolve("a.csv"));
        Files.deleteIfExists(folder.resolve("a.root"));
        Files.delete(folder);
    }

    @Provide
    Arbitrary<String> maps() {
        return Damage.ofText(List.of(MAP), "none", "eta", "e308", "9999999");
    }

    @Property(seed = "13")
    void damagedMapTableIsRefusedOrAnswersEverywhere(@ForAll("maps") String text) throws IOException {
        assertAnswers(table(text));
    }

    @Provide
    Arbitrary<byte[]> mapFiles() throws IOException {
        Path file = folder.resolve("a.root");
        materials.writeMap(
                materials.readMap(table(MAP), MapNames.ACTS, bench.job()),
                file,
                MaterialFiles.Storage.INDEXED,
                MapNames.ACTS,
                bench.job());
        return Damage.ofBytes(List.of(Files.readAllBytes(file)));
    }

    @Property(seed = "13")
    void damagedMapFileIsRefusedOrAnswersEverywhere(@ForAll("mapFiles") byte[] bytes) throws IOException {
        assertAnswers(Input.of(Files.write(fresh("a.root"), bytes)));
    }

    private void assertAnswers(Input input) {
        for (MaterialGrid grid : new Faults()
                .attempt(() -> materials.readMap(input, MapNames.ACTS, bench.job()))
                .orElse(MaterialMap.EMPTY)
                .grids()) {
            assertThat(Stream.of(Vec3.ZERO, new Vec3(3, -4, 1e9)).map(grid::at))
                    .allMatch(slab -> slab.equals(Slab.VACUUM) || grid.cells().contains(slab));
        }
    }

    @Provide
    Arbitrary<String> steps() {
        return Damage.ofText(List.of(STEPS), "[", "]", "[]", "e308");
    }

    @Property(seed = "13")
    void damagedStepsAreRefusedOrListed(@ForAll("steps") String text) throws IOException {
        Input input = table(text);
        assertListed(
                () -> TrackTables.byStep(materials.readTracks(input, null, MaterialFiles.Sums.COMPUTED, bench.job())));
    }

    @Provide
    Arbitrary<String> measurements() {
        return Damage.ofText(List.of(MEASUREMENTS), "[", "]", "[]", "geometry_id", "rec_time");
    }

    @Property(seed = "13")
    void damagedMeasurementsAreRefusedOrListed(@ForAll("measurements") String text) throws IOException {
        Input input = table(text);
        assertListed(
                () -> new MeasurementFileService(bench.roots(), bench.tables()).measurements(input, null, bench.job()));
    }

    private static void assertListed(Supplier<Table> open) {
        new Faults()
                .attempt(() -> open.get().inMemory())
                .ifPresent(table -> table.read()
                        .drain(chunk -> assertThat(chunk.columns()).allMatch(column -> column.size() == chunk.size())));
    }

    private Input table(String text) throws IOException {
        return Input.of(Files.writeString(fresh("a.csv"), text));
    }

    // Some file systems flush a file that is overwritten, which is slow.
    private Path fresh(String name) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        return folder.resolve(name);
    }
}
