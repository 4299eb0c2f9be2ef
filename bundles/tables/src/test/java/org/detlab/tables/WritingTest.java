package org.detlab.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.api.table.TableFormat;
import org.detlab.api.table.Tables;
import org.junit.jupiter.api.Test;

class WritingTest extends Fixture {
    private static Table mixed() {
        return Table.of(new Chunk(
                List.of(
                        Heading.text("tag"),
                        Heading.of("f", Scalar.FLOAT32),
                        Heading.of("u", Scalar.UINT64),
                        Heading.flag("ok"),
                        new Heading("l", Scalar.STRING, 2)),
                List.of(
                        new Column.Texts(new String[] {"=1+1", "a\"\n"}),
                        new Column.Doubles(new double[] {-0.1f, Double.NaN}),
                        new Column.Longs(new long[] {-1, 7}),
                        new Column.Longs(new long[] {1, 0}),
                        new Column.Lists(
                                new int[] {0, 2, 2},
                                new Column.Lists(
                                        new int[] {0, 2, 2}, new Column.Texts(new String[] {"a,]", "\\\t"}))))));
    }

    @Test
    void eachNotationSpellsEachType() {
        assertThat(csv(mixed())).isEqualTo("""
                tag,f,u,ok,l
                '=1+1,-0.1,18446744073709551615,true,"[[""a,]"",""\\\\\\t""],[]]"
                "a""
                ",nan,7,false,[]
                """);
        assertThat(print(mixed(), Tables.Notation.JSON)).isEqualTo("""
                [
                {"tag":"=1+1","f":-0.1,"u":18446744073709551615,"ok":true,"l":[["a,]","\\\\\\t"],[]]},
                {"tag":"a\\"\\n","f":null,"u":7,"ok":false,"l":[]}
                ]
                """);
        assertThat(print(mixed(), Tables.Notation.TABLE)).isEqualTo("""
                tag      f                     u     ok  l
                =1+1  -0.1  18446744073709551615   true  [["a,]","\\\\\\t"],[]]
                a"\\n   nan                     7  false  []
                """);
    }

    @Test
    void aSingleWideRowStandsUpright() {
        Table table = new Rows(Heading.text("a".repeat(50)), Heading.number("b"), Heading.number("c".repeat(50)))
                .text("x")
                .number(Math.PI)
                .number(1619718023.68)
                .toTable();
        assertThat(print(table, Tables.Notation.TABLE).lines().map(line -> line.substring(52)))
                .containsExactly("x", "3.14159", "1619718024");
    }

    @Test
    void filesGuardFormulasAndReadBackUnchanged() throws IOException {
        List<Need> needs = mixed().headings().stream()
                .map(heading -> new Need(heading, true, true))
                .toList();
        for (String name : List.of("a.csv", "a.tsv", "a.txt", "a.csv.gz")) {
            assertThat(tables.write(mixed(), folder.resolve(name), job)).isEqualTo(2);
            assertThat(csv(tables.read(Input.of(folder.resolve(name)), needs, job)))
                    .isEqualTo(csv(mixed()));
        }
        assertThat(Files.readString(folder.resolve("a.csv"))).contains("\n'=1+1,-0.1,");
    }

    @Property(seed = "1", tries = 300)
    void anyTextReadsBackUnchanged(
            @ForAll @Size(min = 1, max = 6)
                    List<
                                    @StringLength(max = 4)
                                    @Chars({'a', '1', '=', '-', '\'', '"', ',', ';', '|', '#', ' ', '\t', '\n', '\r'})
                                    String>
                            texts,
            @ForAll boolean wide)
            throws IOException {
        Rows rows = wide ? new Rows(Heading.text("first"), Heading.text("second")) : new Rows(Heading.text("first"));
        texts.forEach(text -> IntStream.range(0, wide ? 2 : 1).forEach(unused -> rows.text(text)));
        Path file = Files.createTempFile("texts", ".csv");
        try {
            tables.write(rows.toTable(), file, job);
            assertThat(tables.read(Input.of(file), List.of(Need.text("first")), job)
                            .inMemory()
                            .read()
                            .next()
                            .texts("first"))
                    .containsExactlyElementsOf(texts);
            assertThat(tables.open(Input.of(file), null, job).rowCount()).hasValue(texts.size());
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "2", tries = 2000)
    void anyNumberReadsBackUnchanged(@ForAll long bits, @ForAll int digits) {
        var scanner = new NumberScanner();
        for (double value : new double[] {Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L), digits / 1000.0}) {
            assertThat(scanner.scan(Numbers.text(value))).isTrue();
            assertThat(Numbers.text(scanner.value())).isEqualTo(Numbers.text(value));
        }
    }

    @Test
    void textThatLooksLikeANumberStaysText() {
        Path file = folder.resolve("tags.csv");
        tables.write(
                new Rows(Heading.text("tag"), Heading.whole("n"))
                        .text("007")
                        .whole(7)
                        .toTable(),
                file,
                job);
        assertThat(csv(tables.open(Input.of(file), null, job))).isEqualTo("tag,n\n\"007\",7\n");
    }

    @Test
    void onlyTextThatCouldRunIsGuarded() {
        var rows = new Rows(Heading.text("=name"), Heading.number("x"));
        List.of("+A1", "-2+3", "@a", "\t=1", "\r=1", "'=1", "-4", "a=1")
                .forEach(text -> rows.text(text).number(-4));
        assertThat(csv(rows.toTable()))
                .isEqualTo(
                        "'=name,x\n'+A1,-4\n'-2+3,-4\n'@a,-4\n\"'\t=1\",-4\n\"'\r=1\",-4\n''=1,-4\n\"-4\",-4\na=1,-4\n");
    }

    @Test
    void anyNameReadsBackUnchanged() {
        String[] names = {" x ", "x", "\nx", "X", "=a", "'=a", "#b", "c,\"d\"", "$(e)"};
        Rows rows = new Headings().wholes(names).rows();
        IntStream.range(0, names.length).forEach(rows::whole);
        List<Need> needs = Stream.of(names).map(Need::whole).toList();
        for (Path file : List.of(folder.resolve("a.csv"), folder.resolve("a.txt"))) {
            tables.write(rows.toTable(), file, job);
            assertThat(tables.open(Input.of(file), null, job).names()).containsExactly(names);
            assertThat(csv(tables.read(Input.of(file), needs, job))).isEqualTo(csv(rows.toTable()));
        }
        assertThat(csv(read("\" X \",y\n1,2\n", Need.whole("x")))).isEqualTo("x\n1\n");
    }

    @Test
    void anEmptyCellIsAnEmptyList() {
        Need list = new Need(new Heading("l", Scalar.FLOAT64, 1), true, false);
        assertThat(csv(read("n,l\n1,\n2,[3]\n", list))).isEqualTo("l\n[]\n[3]\n");
    }

    @Test
    void anUnknownEndingIsRefusedByName() {
        assertThatThrownBy(() -> tables.write(mixed(), folder.resolve("a.xlsx"), job))
                .hasMessageContainingAll("as .xlsx", ".csv");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void otherFormatsAndVariablesAreConverted() {
        Table stored = new Rows(Heading.of("N", Scalar.INT8), Heading.number("x"), Heading.text("t"))
                .whole(3)
                .number(2)
                .text("1e3")
                .whole(4)
                .number(2.5)
                .text("7")
                .toTable();
        Tables both = TableService.with(Map.of("mem", new TableFormat() {
            @Override
            public Table open(Path file, String part, Job unused) {
                return stored;
            }

            @Override
            public long write(Table table, Path file, Job unused) {
                return 42;
            }
        }));
        Path file = Path.of("a.MEM");
        assertThat(both.write(stored, file, job)).isEqualTo(42);
        assertThat(csv(both.read(Input.of(file), List.of(Need.whole("t"), Need.number("n"), Need.text("x")), job)))
                .isEqualTo("t,n,x\n1000,3,\"2\"\n7,4,\"2.5\"\n");
        assertThatThrownBy(() -> csv(both.read(new Input.OfTable(stored), List.of(Need.whole("x")), job)))
                .hasMessageContainingAll("row 2", "\"2.5\" is not a whole number");
        assertThatThrownBy(() -> csv(both.read(Input.of(file), "hits", List.of(Need.whole("x")), job)))
                .hasMessageStartingWith("a.MEM, tree hits, row 2: ");
        assertThatThrownBy(() -> both.read(new Input.OfTable(mixed()), List.of(Need.number("l")), job))
                .hasMessageContaining("string[][]");
    }
}
