package org.detlab.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.detlab.api.Faults;
import org.detlab.api.Job;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.Search;
import org.detlab.api.space.Line;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Input;
import org.detlab.fuzzing.Damage;

class ModuleTableFuzzTest {
    private static final String FRAME =
            "volume_id,layer_id,module_id,cx,cy,cz,rot_xu,rot_xv,rot_xw,rot_yu,rot_yv,rot_yw,rot_zu,rot_zv,rot_zw,module_t,";
    private static final String ACTS = FRAME
            + "bounds_type,bound_param0,bound_param1,bound_param2,bound_param3,bound_param4,bound_param5,bound_param6,bound_param7\n"
            + """
        1,2,1,30,0,5,0,0,1,1,0,0,0,1,0,0.3,6,-4,-4,4,4,-1,-1,-1,-1
        1,2,2,0,30,-5,1,0,0,0,0,-1,0,1,0,0.3,7,2,3,4,0.5,-1,-1,-1,-1
        1,2,3,9,0,5,1,0,0,0,1,0,0,0,1,0.3,2,1,2,1,3,3,-1,-1,-1
        1,4,1,0,0,9,1,0,0,0,1,0,0,0,1,0.3,3,2,4,0.2,1,-1,-1,-1,-1
        1,4,2,0,0,9,1,0,0,0,1,0,0,0,1,0.3,11,5,9,-0.1,0.1,2,1,2,-1
        1,4,3,5,5,9,1,0,0,0,1,0,0,0,1,0.3,10,0,0,2,0,2,1,0,3
        2,2,1,0,0,0,1,0,0,0,1,0,0,0,1,0.3,1,5,9,0.2,0,0,0,-1,-1
        2,2,2,0,0,0,1,0,0,0,1,0,0,0,1,0.3,0,0.5,-2,3,0.2,1,-1,-1,-1
        """;
    private static final String TRACK_ML = FRAME + "module_minhu,module_maxhu,module_hv\n" + """
        1,2,1,30,0,5,1,0,0,0,1,0,0,0,1,0.3,4,5,6
        1,2,2,0,50,5,1,0,0,0,1,0,0,0,1,0.3,4,5,6
        """;

    private Path file = Path.of("");

    @BeforeProperty
    void makeFile() throws IOException {
        file = Files.createTempFile("damaged", ".csv");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Provide
    Arbitrary<String> tables() {
        return Damage.ofText(List.of(ACTS, TRACK_ML), "e308", "e200", "e-320", "e12", "11");
    }

    @Property(seed = "13")
    void damagedTableIsRefusedOrGivesSoundLayers(@ForAll("tables") String text) throws IOException {
        // Some file systems flush a file that is overwritten, which is slow.
        Files.delete(file);
        Files.writeString(file, text);
        new Faults().attempt(() -> {
            List<Layer> layers = Fixtures.DETECTORS
                    .open(Input.of(file), null, Map.of(), Job.silent())
                    .layers();
            layers.forEach(ModuleTableFuzzTest::assertSound);
            return layers;
        });
    }

    private static void assertSound(Layer layer) {
        assertThat(layer.position() + layer.thickness()).isFinite();
        assertThat(layer.array().orElseThrow().neighbors(0, 0)).isNotEmpty();
        assertThat(layer.compatible(new Line(Vec3.ZERO, new Vec3(6, 0.1, 1)), Search.of(Search.Selection.PASSIVE)))
                .isSortedAccordingTo(Crossing.ORDER);
    }
}
