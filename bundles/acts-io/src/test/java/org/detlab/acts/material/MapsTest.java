package org.detlab.acts.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.detlab.acts.Bench;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.geometry.Extent;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.material.MapNames;
import org.detlab.api.material.Material;
import org.detlab.api.material.MaterialAxis;
import org.detlab.api.material.MaterialFiles;
import org.detlab.api.material.MaterialFiles.Storage;
import org.detlab.api.material.MaterialGrid;
import org.detlab.api.material.MaterialMap;
import org.detlab.api.material.Slab;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Input;
import org.detlab.api.table.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapsTest {
    private static final long VOLUME = 200L << 56;
    private static final long LAYER = GeometryId.of(1, 2, 0).ofFace(1).bits();
    private static final long MODULE = GeometryId.of(255, 2, 7).bits() | 3;
    private static final String DIRECTORY = "SurfaceMaterial_vol1_bou0_lay2_app1_sen0";
    private static final String HEADER =
            "geometry_id,axis0,closed0,bins0,min0,max0,bin0,thickness,x0,l0,atomic_mass,atomic_number,density_g_cm3\n";
    private static final MaterialGrid SURFACE = new MaterialGrid(
            LAYER,
            List.of(new MaterialAxis(Coordinate.X, true, 2, 0, 2), new MaterialAxis(Coordinate.Z, false, 3, 0, 30)),
            slabs(6));
    private static final MaterialGrid FILLED = new MaterialGrid(
            VOLUME,
            List.of(new MaterialAxis(Coordinate.X, false, 2, 0, 10), new MaterialAxis(Coordinate.Y, false, 3, 0, 4)),
            slabs(6));
    private static final MaterialMap MAP = new MaterialMap(List.of(
            MaterialGrid.uniform(MODULE, slabs(1).get(0)),
            FILLED,
            SURFACE,
            MaterialGrid.uniform(3L << 56, slabs(1).get(0)),
            MaterialGrid.uniform(LAYER + 1, Slab.VACUUM)));

    private final Bench bench;
    private final MaterialFiles files;

    MapsTest(@TempDir Path folder) {
        bench = new Bench(folder);
        files = new MaterialFileService(bench.roots(), bench.tables());
    }

    /** Returns slabs whose radiation lengths count from 100. */
    private static List<Slab> slabs(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Slab(new Material(100 + i, 400, 28, 14, 2), 0.5))
                .toList();
    }

    private Path written(MaterialMap map, Storage storage, MapNames names) {
        Path file = bench.folder().resolve("maps.root");
        files.writeMap(map, file, storage, names, bench.job());
        return file;
    }

    private MaterialMap read(Input input) {
        return files.readMap(input, MapNames.ACTS, bench.job());
    }

    @Test
    void mapComesBackFromBothStoragesAndFromItsTable() {
        String table = bench.csv(MapTable.of(MAP));
        for (Storage storage : Storage.values()) {
            assertThat(bench.csv(MapTable.of(read(Input.of(written(MAP, storage, MapNames.ACTS))))))
                    .isEqualTo(table);
        }
        assertThat(bench.csv(MapTable.of(read(bench.text("maps.csv", table))))).isEqualTo(table);
        assertThat(MAP.grids())
                .extracting(MaterialGrid::id)
                .containsExactly(LAYER, LAYER + 1, 3L << 56, VOLUME, MODULE);
    }

    @Test
    void fileHasTheLayoutAndUnitOfActs() {
        RootFile file = bench.open(written(MAP, Storage.INDEXED, MapNames.ACTS));

        assertThat(bench.csv(file.tree("IndexedMaterial"), "x0").lines())
                .containsExactly("x0", "100", "103", "101", "104", "102", "105");
        RootHistogram index = file.histogram(DIRECTORY + "/i");
        assertThat(index.contents()[index.cell(2, 1)]).isEqualTo(1);
        assertThat(file.histogram("VolumeMaterial_vol200/x0").contents())
                .containsExactly(0, 0, 0, 0, 0, 0, 0, 100, 101, 102, 0, 0, 103, 104, 105, 0, 0, 0, 0, 0, 0, 0);
        assertThat(file.histogram("VolumeMaterial_vol3/rho").contents()[1]).isCloseTo(1.1219177e21, within(1e15));
    }

    @Test
    void callerCanChangeNames() {
        var names = new MapNames(
                Map.of("SurfaceMaterial", "S", "_vol", "-", "x0", "radiation", "HomogeneousMaterial", "plain"));
        Path file = written(MAP, Storage.HISTOGRAMS, names);

        assertThat(bench.open(file).key("S-1_bou0_lay2_app1_sen0/radiation")).isPresent();
        assertThat(bench.csv(MapTable.of(files.readMap(Input.of(file), names, bench.job()))))
                .isEqualTo(bench.csv(MapTable.of(MAP)));
    }

    @Test
    void surfaceWrapsClosedAxesAndExtendsOpenOnes() {
        assertThat(SURFACE.at(new Vec3(-0.5, 0, 99)).material().x0()).isEqualTo(105);
        assertThat(SURFACE.at(new Vec3(2.5, 0, 10)).material().x0()).isEqualTo(101);
    }

    @Test
    void volumeHasItsNearestNodeAndVacuumHalfAStepBeyondTheEnds() {
        assertThat(FILLED.at(new Vec3(4.9, 2.9, 0)).material().x0()).isEqualTo(101);
        assertThat(FILLED.at(new Vec3(15, 5, 0)).material().x0()).isEqualTo(105);
        assertThat(FILLED.at(new Vec3(15.01, 0, 0))).isEqualTo(Slab.VACUUM);
        assertThat(FILLED.at(new Vec3(0, -1.01, 0))).isEqualTo(Slab.VACUUM);
    }

    @Test
    void binThatIsMissingOrGivenTwiceIsRefusedWithItsId() {
        String row = "512,z,false,2,0,1,0,1,90,400,28,14,2\n";

        assertThatThrownBy(() -> read(bench.text("a.csv", HEADER + row)))
                .hasMessageContainingAll("a.csv", "512", "[1]", "missing");
        assertThatThrownBy(() -> read(bench.text("b.csv", HEADER + row + row)))
                .hasMessageContainingAll("b.csv:3", "512", "twice");
        assertThatThrownBy(() -> read(bench.text("c.csv", HEADER + row.replace("2,0,1,0", "2000000000,0,1,0"))))
                .hasMessageContaining("material.cells");
    }

    @Test
    void materialWithoutAFiniteMassIsRefused() {
        assertThatThrownBy(() -> read(bench.text("a.csv", HEADER + "512,z,false,1,0,1,0,1,90,400,inf,14,2\n")))
                .hasMessageContainingAll("a.csv:2", "atomic_mass is inf");
    }

    @Test
    void binnedSurfaceWithAnExtraFieldIsNotWritten() {
        var map = new MaterialMap(List.of(new MaterialGrid(MODULE, SURFACE.axes(), SURFACE.cells())));

        assertThatThrownBy(() -> written(map, Storage.HISTOGRAMS, MapNames.ACTS))
                .hasMessageContainingAll("extra", Long.toUnsignedString(MODULE));
        assertThat(bench.folder()).isEmptyDirectory();
    }

    @Test
    void histogramOfTheWrongSizeIsRefusedWithItsDirectory() {
        Path file = bench.folder().resolve("wrong.root");
        bench.roots().write(file, writer -> {
            new MapWriter(writer, MapNames.ACTS).write(MAP, Storage.HISTOGRAMS, bench.job());
            writer.histogram(
                    DIRECTORY + "/n",
                    new RootHistogram(
                            "",
                            List.of(RootHistogram.Bins.equal("", 2, -0.5, 1.5)),
                            Scalar.FLOAT32,
                            new double[] {0, 2, 4, 0},
                            new double[0],
                            2));
        });

        assertThatThrownBy(() -> read(Input.of(file))).hasMessageContainingAll(DIRECTORY, "[2, 3]", "[2, 4]");
    }

    @Test
    void trackThroughAVolumeLeavesOutItsBoreAndFollowsItsNodes() {
        var r = new Extent.Range(2, 100);
        var z = new Extent.Range(-50, 50);
        var alongX = new Line(new Vec3(-200, 0, 0), Vec3.X);

        assertThat(new FilledVolume(MaterialGrid.uniform(VOLUME, slabs(1).get(0)), r, z, TrackReader.stepLimit())
                        .along(alongX, 250))
                .extracting(FilledVolume.Stretch::span)
                .containsExactly(new Span(100, 198), new Span(202, 250));
        assertThat(new FilledVolume(FILLED, r, z, TrackReader.stepLimit()).along(alongX, 250))
                .extracting(stretch ->
                        stretch.span().length() + " of " + stretch.material().x0())
                .containsExactly("3.0 of 100.0", "3.0 of 100.0", "10.0 of 103.0");
    }

    @Test
    void missingInteractionLengthIsEstimated() {
        assertThat(RecorderService.completed(new Material(93.7, 0, 28.0855, 14, 2.329))
                        .l0())
                .isCloseTo(465.2, within(10.0));
    }
}
