package org.detlab.readout.gas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.fuzzing.Damage;

class GasTableFuzzTest {
    @Provide
    Arbitrary<String> tables() {
        // Short numbers bring the edits to the lines that steer the parser.
        String dense = GasText.of(field -> field * field);
        String brief = dense.replace("-3.00000000E+01", " 0");
        return Damage.ofText(
                List.of(
                        dense,
                        brief,
                        brief.replace("Extr: 1 1 1 1", "Extr: 2 2 2 2").replace("Interp: 2", "Interp: 1")),
                "T",
                "F",
                "D+",
                "\n E-B angles\n",
                "\n H Extr: 2\n",
                "\n Dimension : F 1 1 1 0 0\n",
                " 3",
                " 2");
    }

    @Property(seed = "13")
    void damagedTableIsReadOrRefusedByName(@ForAll("tables") String text) {
        GasTable table;
        try {
            table = GarfieldFile.parse(new Location("fuzz.gas", 0), text);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("fuzz.gas");
            return;
        }
        for (GasTable.Transport quantity : GasTable.Transport.values()) {
            for (double field : new double[] {0, 100, 200, 280, 1e9}) {
                table.at(quantity, field, 1);
            }
        }
    }
}
