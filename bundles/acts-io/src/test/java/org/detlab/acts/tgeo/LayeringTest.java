package org.detlab.acts.tgeo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.acts.tgeo.Drawn.node;
import static org.detlab.acts.tgeo.Drawn.shaped;
import static org.detlab.acts.tgeo.Drawn.volume;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.detlab.acts.Bench;
import org.detlab.api.Location;
import org.detlab.api.geometry.Layer;
import org.detlab.api.tgeo.TGeoGeometry;
import org.detlab.api.tgeo.TGeoSelection;
import org.junit.jupiter.api.Test;

class LayeringTest {
    private final Bench bench = new Bench(Path.of(""));
    private final Selections parser = new Selections(Map.of(), Map.of());
    private final Drawn pad = volume("pad");

    /** Pads at z = 300, 100, 200 and 101 mm, in that order; a strip at 150 mm; and a twin of the first pad. */
    private final TGeoGeometry geometry = new StoredGeometry(
            new VolumeGraph(volume(
                    "top",
                    node(pad, 5, 0, 30),
                    node(pad, 5, 0, 10),
                    node(pad, 5, 0, 20),
                    node(pad, -5, 0, 10.1),
                    node(volume("strip"), 5, 0, 15),
                    node(volume("twin"), 5, 0, 30))),
            new Location("toy.root", 0),
            bench.detectors());

    private TGeoSelection discs(String sensors, String volume, String bins) {
        return parser.parse(
                Map.of("sensors", sensors, "volume_id", volume, "split", "z=5", "shape", "disc", "bins", bins));
    }

    private List<String> ids(TGeoSelection... selections) {
        return geometry.elements(List.of(selections), bench.job()).stream()
                .map(element -> element.surface().id())
                .map(id -> id.volume() + "/" + id.layer() + "/" + id.module())
                .toList();
    }

    @Test
    void layersCountByPositionAndTheirModulesInTheOrderOfTheWalk() {
        assertThat(ids(discs("pad", "1", ""))).containsExactly("1/6/1", "1/2/1", "1/4/1", "1/2/2");
    }

    @Test
    void selectionsOfOneVolumeInterleaveAndATieGoesToTheEarlierElement() {
        assertThat(ids(discs("twin", "1", ""), discs("pad", "1", ""), discs("strip", "1", "")))
                .containsExactly("1/8/1", "1/10/1", "1/2/1", "1/6/1", "1/2/2", "1/4/1");
    }

    @Test
    void eachVolumeCountsItsOwnLayers() {
        assertThat(ids(discs("twin", "7", ""), discs("strip", "3", ""))).containsExactly("7/2/1", "3/2/1");
    }

    @Test
    void binsGoToTheLayersOfTheirSelectionInTheOrderOfTheIds() {
        List<Layer> layers = geometry.detector(
                        List.of(discs("pad", "1", "1,3 1,4 1,5"), discs("strip", "1", "1,9")), bench.job())
                .layers();

        assertThat(layers)
                .extracting(layer -> layer.array().orElseThrow().binning(1).bins())
                .containsExactly(3, 9, 4, 5);
        assertThatThrownBy(() -> ids(discs("pad", "1", "1,3 1,4"))).hasMessageContainingAll("2 pairs", "3 layers");
    }

    @Test
    void tooManyPiecesAreRefusedBeforeTheyAreMade() {
        Drawn ring = shaped("ring", new Drawn("TGeoTube", "fRmin", 1, "fRmax", 5, "fDz", 0.1));
        var rings = new StoredGeometry(
                new VolumeGraph(volume("top", node(ring, 0, 0, 1), node(ring, 0, 0, 2))),
                new Location("toy.root", 0),
                bench.detectors());

        assertThatThrownBy(() -> rings.elements(
                        List.of(parser.parse(Map.of("sensors", "ring", "split_disc", "1000,600"))), bench.job()))
                .hasMessageContainingAll("toy.root", "geometry.modules");
    }
}
