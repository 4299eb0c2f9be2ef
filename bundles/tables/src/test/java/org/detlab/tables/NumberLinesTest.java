package org.detlab.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.table.TextFiles;
import org.detlab.api.table.TextFiles.NumberLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberLinesTest extends Fixture {
    private final TextFiles files = new TextFileService();

    private static List<List<Double>> all(NumberLines source) {
        List<List<Double>> rows = new ArrayList<>();
        try (NumberLines lines = source) {
            while (lines.next()) {
                rows.add(
                        IntStream.range(0, lines.size()).mapToObj(lines::number).toList());
            }
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 2 3\n4 5 6",
                "# map\r\n\r\n 1.5\t2  3# note\r\n4 5 6 # note\r\n",
                "Map 7\nx y z\n1,5\t2\t3\n4\t5\t6\n",
                "x;y;z\n1,5;2;3;\n4;5;6;\n",
                "1.5,2,3\n4,5,6\n",
                "1.5, 2, 3\n4, 5, 0.6D1\n"
            })
    void savedFormsGiveTheSameNumbers(String text) {
        assertThat(all(files.numbers(file(text)))).containsExactly(List.of(1.5, 2.0, 3.0), List.of(4.0, 5.0, 6.0));
    }

    @Test
    void aSlipInTheFirstLineIsNoTitle() {
        assertThatThrownBy(() -> all(files.numbers(file("１０００ 0.25\n4 5\n")))).hasMessageContaining(":1: \"１０００\"");
        assertThatThrownBy(() -> all(files.numbers(file("l.5 2 3\n4 5 6\n"))))
                .hasMessageContaining(":1: \"l.5\" is not a number");
        assertThatThrownBy(() -> all(files.numbers(file("1 2\n\nx y\n")))).hasMessageContaining(":3: \"x\"");
    }

    @Test
    void looseFilesSplitAtCommasAndSkipWords() {
        assertThat(all(files.looseNumbers(file("% a\nr,z\n1,2 3\nblock 2\n4,\t5,6,\n"))))
                .containsExactly(List.of(1.0, 2.0, 3.0), List.of(4.0, 5.0, 6.0));
    }

    @Test
    void looseFilesKeepDecimalCommasWhereBlanksAloneSplit() {
        assertThat(all(files.looseNumbers(file("r\tz\n1,5\t2\n3\t4,25\n"))))
                .containsExactly(List.of(1.5, 2.0), List.of(3.0, 4.25));
        assertThat(all(files.looseNumbers(file("1, 5, 2\n3, 4, 25\n"))))
                .containsExactly(List.of(1.0, 5.0, 2.0), List.of(3.0, 4.0, 25.0));
    }

    @Test
    void looseFilesDoNotSplitAtThousands() {
        assertThatThrownBy(() -> all(files.looseNumbers(file("1.5\t2\n1,234.5\t3\n"))))
                .hasMessageContainingAll(":2:", "thousands separator");
    }
}
