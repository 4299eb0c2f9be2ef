package org.detlab.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.detlab.api.InputException;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest extends Fixture {
    private static final String CLEAN = "x,y\n1.5,-2\n1000,0.25\n";
    private static final Need X = Need.number("x");
    private static final Need Y = Need.number("y");

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "x,y\r\n1.5,-2\r\n1000,0.25",
                "x,y\r1.5,-2\r1000,0.25\r",
                "x\ty\n1,5\t-2\n1000\t0,25\n",
                "x;y\n1,5;-2\n1E3;0,25\n",
                "sep=;\nx;y\n1,5;-2\n1E3;0,25\n",
                "x|y\n1.5|-2\n1000|0.25\n",
                "  x    y\n1,5   -2  \n1000 \t 0,25 # last\n",
                "x,y\n\"1,5\",-2\n1000,\"0,25\"\n",
                "\"x\",\"y\"\n\"1.5\",\"-2\"\n\"\",\"\"\n\"1000\",\"0.25\"\n",
                " \"x\" , y \n 1.5 , −2\n +1000 , .25\n",
                "My run\n\n# a comment, with \"a quote\nx,y\n\n1.5,-2\n,\n# more\n1.0D+03,2.5d-1\n\n",
                "Run 5, on Monday, by day\nx,y\n1.5,-2\n1000,0.25\n",
                "My run,\nx,y,\n1.5,-2,\n1000,0.25,,\n",
                "# x y\n1.5 -2\n1000 0.25\n",
                "# made by a script\n#x,y\n1.5,-2\n1000,0.25\n",
                "#\tx\ty\n1.5\t-2\n1000\t0.25\n",
                "# \"a lone quote\nx,y\n1.5,-2\n1000,0.25\n"
            })
    void savedFormsReadLikeTheCleanFile(String text) {
        assertThat(csv(read(text, X, Y))).isEqualTo(CLEAN);
        assertThat(csv(open(text))).isEqualTo(CLEAN);
        assertThat(job.warnings()).isEmpty();
    }

    @Test
    void namesAreFoundInAnyCaseAndOrderBelowATitleOfTheSameWidth() {
        assertThat(csv(read(
                        "Run 5, by day, cold\nY,note,X\n-2,\"a,b\",1.5\n0.25,,1000\n",
                        X,
                        Y,
                        Need.number("z").optional())))
                .isEqualTo(CLEAN);
        assertThat(csv(read("X,x\n1,2\n", X))).isEqualTo("x\n2\n");
        assertThat(csv(read("Var R,Var-Z\n1,2\n", Need.number("var_r").optional(), Need.number("var_z"))))
                .isEqualTo("var_r,var_z\n1,2\n");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "ISO-8859-1,false"
    })
    void encodingsGiveTheSameTextPackedOrNot(String encoding, boolean marked) throws IOException {
        String text = "x,note\n" + "1,µs año\n".repeat(9000);
        byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(encoding));
        assertThat(csv(tables.open(Input.of(file(bytes)), null, job))).isEqualTo(text);
        assertThat(csv(tables.open(Input.of(file(packed(bytes))), null, job))).isEqualTo(text);
    }

    @Test
    void anotherCodePageIsSaidWhereItsTextIsUsed() {
        Input input = Input.of(file("x,tag\n1,фон\n".getBytes(Charset.forName("windows-1251"))));
        assertThat(csv(tables.read(input, List.of(X), job))).isEqualTo("x\n1\n");
        assertThat(job.warnings()).isEmpty();
        csv(tables.open(input, null, job));
        assertThat(job.warnings()).singleElement().asString().contains("save it as UTF-8");
    }

    @Test
    void cutOrBinaryFilesAreRefused() throws IOException {
        byte[] packed = packed(CLEAN.getBytes(UTF_8));
        assertThatThrownBy(() -> csv(tables.open(Input.of(file(Arrays.copyOf(packed, packed.length - 9))), null, job)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> open("PK\3\4\24\0\0\0")).hasMessageContaining("not text");
    }

    @Test
    void aZeroCharacterInACellDoesNotMakeTheFileBinary() {
        assertThat(csv(open("x,tag\n1,a\0\0b\n"))).isEqualTo("x,tag\n1,a\0\0b\n");
    }

    private static byte[] packed(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y/1,2/3|:3: this row has 1 cell",
                "x,y/1,5,2|:2: this row has 3 cells",
                "x,y/#/ /1,2.5.1|:4: column \"y\": \"2.5.1\" is not a number",
                "x,y/1,2f|\"2f\" is not a number",
                "x,y/1,0x10|\"0x10\" is not a number",
                "x,y/1,|an empty cell is not a number",
                "x,y/1,1e999|is not a finite number",
                "x,y/#DIV0,1/#NUM!,2|:3: column \"x\": \"#NUM!\"",
                "x,y/\"1,234\",2|\"1,234\" is ambiguous",
                "x\ty/1,234\t2|\"1,234\" is ambiguous",
                "x;y/1,234;2.5|\"1,234\" is ambiguous",
                "x;y/1.234;2/3;2,5|\"1.234\" is ambiguous",
                "x;y/1.234,5;2|thousands separator",
                "x,y,n/1,2,\"a/3,4,b|:2: a cell starts with a quote",
                "x,y,n/1,2,\"a/3,4,\"b\"|:2: a cell starts with a quote",
                "x,z/1,2|:1: there is no column \"y\"",
                "x,y,x/1,2,3|columns 1 and 3 are both named",
                "1,2/3,4|has no header",
                "/ /|is empty"
            })
    void faultsAreRefusedWithTheirLine(String lines, String message) {
        assertThatThrownBy(() -> csv(read(lines.replace('/', '\n'), X, Y)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1.csv")
                .hasMessageContaining(message);
    }

    @Test
    void aFirstColumnWithoutANameKeepsItsPlaceBeforeATab() {
        assertThat(csv(read("\tx\ty\n0\t1.5\t-2\n1\t1000\t0.25\n", X, Y))).isEqualTo(CLEAN);
    }

    @Test
    void aLateRowSettlesWhatACommaMeans() {
        assertThat(csv(read("x\ty\n" + "1,234\t1\n".repeat(5000) + "0,5\t1\n", X)))
                .startsWith("x\n1.234\n");
        assertThat(job.warnings()).isEmpty();
    }

    @Test
    void lateEvidenceCountsAsMuchAsEarly() {
        String plain = "7;7\n".repeat(20_000);
        assertThatThrownBy(() -> csv(read("x;y\n0,5;1\n1,234;1\n" + plain + "1;2.5\n", X)))
                .hasMessageContainingAll(":3:", "have a decimal point");
        assertThatThrownBy(() -> csv(read("x;y\n1.234;1\n" + plain + "1;2,5\n", X)))
                .hasMessageContainingAll(":2:", "have a decimal comma");
        assertThatThrownBy(() -> csv(read("x\ty\n1.234\t1\n" + plain.replace(';', '\t') + "1\t2.500.000\n", X)))
                .hasMessageContainingAll(":2:", "have a decimal comma");
        assertThat(csv(read("x;y\n1.234;1\n" + plain + "1;2.5\n", X))).startsWith("x\n1.234\n");
    }

    @Test
    void aMarkWithNoEvidenceIsRefusedWithBothMends() {
        assertThatThrownBy(() -> csv(open("x;y\n1,234;1\n")))
                .hasMessageEndingWith(
                        ":2: column \"x\": \"1,234\" is ambiguous: the comma may be a decimal comma or separate"
                                + " thousands, and no other number of this file shows which; write 1,2340 or 1234");
        assertThat(csv(open("x;y\n1,2340;1,234\n"))).isEqualTo("x,y\n1.234,1.234\n");
        assertThatThrownBy(() -> csv(read("n;y\n1.000;1\n", Need.whole("n")))).hasMessageContaining("ambiguous");
        assertThat(csv(open("x,y\n1.234,1\n"))).isEqualTo("x,y\n1.234,1\n");
    }

    @Test
    void aDecimalCommaInASingleColumnIsSaid() {
        assertThat(csv(read("x\n1,5\n", X))).isEqualTo("x\n1.5\n");
        assertThat(job.warnings()).singleElement().asString().contains("decimal comma");
    }

    @Test
    void datesStayText() {
        String text = "day,x\n03/04/2022,1\n28.04.2022,2\n2022-04-28,3\n";
        assertThat(csv(open(text))).isEqualTo(text);
    }

    @Test
    void gapsHaveManySpellings() {
        assertThat(csv(read("x,y\n,1\n-NaN,1\n#N/A,1\n-Infinity,1\n+INF,1\n", X.withGaps())))
                .isEqualTo("x\nnan\nnan\nnan\n-inf\ninf\n");
    }

    @Test
    void wholeNumbersKeepEveryDigit() {
        Need unsigned = new Need(Heading.of("u", Scalar.UINT64), true, false);
        String text = "n,u\n-9223372036854775808,18446744073709551615\n9007199254740993,0\n";
        assertThat(csv(read(text, Need.whole("n"), unsigned))).isEqualTo(text);
        assertThat(csv(open(text))).isEqualTo(text);
        assertThat(csv(read("n\n3.0\n1E3\n007\n", Need.whole("n")))).isEqualTo("n\n3\n1000\n7\n");
        assertThatThrownBy(() -> csv(read("u\n-1\n", unsigned))).hasMessageContaining("range of uint64");
        assertThatThrownBy(() -> csv(read("n\n9223372036854775808\n", Need.whole("n"))))
                .hasMessageContaining("range of int64");
        assertThatThrownBy(() -> csv(read("n\n1.5\n", Need.whole("n")))).hasMessageContaining("not a whole number");
        assertThatThrownBy(() -> csv(read("n\n7.20576E+16\n", Need.whole("n")))).hasMessageContaining("lost digits");
    }

    @Test
    void linesStayTrueAcrossChunksCommentsAndQuotedLineEnds() {
        List<Long> lines = new ArrayList<>();
        read("title\r\nx,note\r\n" + "1,\"a\r\nb\"\r\n# c\r\n".repeat(20_000), X)
                .read()
                .drain(chunk -> IntStream.range(0, chunk.size())
                        .forEach(row -> lines.add(chunk.place(row).line())));
        assertThat(lines)
                .isEqualTo(IntStream.range(0, 20_000)
                        .mapToObj(row -> 3L + 3L * row)
                        .toList());
    }

    @Test
    void theLastRowHasASayInTheTypes() {
        Table table = open("a,b,c,d,e\n" + "1,1,1,true,1\n".repeat(9000) + "1,1.5,one,FALSE,\n");
        assertThat(table.headings())
                .extracting(Heading::type)
                .containsExactly("int64", "float64", "string", "bool", "float64");
        assertThat(table.rowCount()).hasValue(9001);
        assertThat(job.warnings()).singleElement().asString().contains(":9002:", "\"c\"", "\"one\"");
    }

    @Test
    void columnsWithoutNamesAreNumbered() {
        assertThat(csv(open("1,5 2\n3 4\n"))).isEqualTo("column1,column2\n1.5,2\n3,4\n");
        assertThat(csv(open("1,2\n3,4\n"))).isEqualTo("column1,column2\n1,2\n3,4\n");
        assertThat(csv(open(",x\n0,2\n"))).isEqualTo("column1,x\n0,2\n");
    }

    @Test
    void anEndlessLineMeetsTheLimit() {
        System.setProperty("detlab.limit.table.line", "100000");
        try {
            assertThatThrownBy(() -> csv(read("x,y\n1," + "2".repeat(200_000), X)))
                    .hasMessageContainingAll(":2:", "detlab.limit.table.line");
        } finally {
            System.clearProperty("detlab.limit.table.line");
        }
    }

    @Test
    void aPipeCanBeReadTwiceInOneJob() throws Exception {
        Path pipe = folder.resolve("pipe");
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")));
        new ProcessBuilder("/usr/bin/mkfifo", pipe.toString()).start().waitFor();
        Process writer = new ProcessBuilder("cp", file(CLEAN).toString(), pipe.toString()).start();
        assertThat(csv(tables.read(Input.of(pipe), List.of(X, Y), job))).isEqualTo(CLEAN);
        assertThat(csv(tables.open(Input.of(pipe), null, job))).isEqualTo(CLEAN);
        assertThat(writer.waitFor()).isZero();
    }
}
