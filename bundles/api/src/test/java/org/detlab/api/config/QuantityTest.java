package org.detlab.api.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class QuantityTest {
    private static double[] values(String text, String otherwise) {
        return new Setting("k", text, otherwise, "", Setting.OVERRIDE)
                .quantity()
                .orElseThrow()
                .values();
    }

    @Test
    void compoundUnitsMultiplyAndDivideFactorByFactor() {
        assertThat(Unit.of("kV/cm")).isEqualTo(new Unit(100, Dimension.ELECTRIC_FIELD));
        assertThat(Unit.of("kg/m3")).isEqualTo(Unit.of("kg*m^-3")).isEqualTo(new Unit(1e-9, Dimension.DENSITY));
        assertThat(Unit.of("m/cm-m")).isEqualTo(new Unit(1e5, Dimension.LENGTH));
        assertThat(Unit.of("/s")).isEqualTo(Unit.of("Hz"));
        assertThat(Unit.of("m^0.5").factor()).isCloseTo(Math.sqrt(1000), within(1e-12));
    }

    @Test
    void malformedUnitsAreNone() {
        for (String text : List.of("", "*m", "m/", "m s", "m^", "furlong", "m//s")) {
            assertThat(Unit.parse(text)).as(text).isEmpty();
        }
        assertThatThrownBy(() -> Unit.of("kev")).hasMessageContaining("keV");
    }

    @Test
    void unitAfterTheValueBeatsTheOtherOne() {
        assertThat(values("2 m", "cm")).containsExactly(2000);
        assertThat(values("( 1, -2.5e1 )", "cm")).containsExactly(10, -250);
        assertThat(values("(1.0D+00,1E3)", "")).containsExactly(1, 1000);
        assertThat(values("180deg", "")).containsExactly(Math.PI);
        assertThat(values("2e3eV", "")).containsExactly(2);
    }

    @Test
    void textIsNoQuantity() {
        for (String text : List.of("", "cm", "1,2", "(1,)", "(1m,2m)", "3 apples", "2021/03/14", "NaN")) {
            assertThat(Quantity.parse(text)).as(text).isNull();
        }
    }
}
