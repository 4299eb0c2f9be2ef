package org.detlab.gui.store;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class HabitsTest {
    @Test
    void fileOfVersion1IsRead() throws Exception {
        Path file = Path.of(requireNonNull(getClass().getResource("/window-1/window.properties"))
                .toURI());
        assertThat(Habits.parse(file, Files.readString(file)))
                .isEqualTo(new Habits(true, List.of(Path.of("/data/día 2/run.root"), Path.of("/data/tpc.rml"))));
    }
}
