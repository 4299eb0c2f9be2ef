package org.detlab.hits.file;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.hits.Hit;
import org.detlab.api.hits.HitEvent;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Input;
import org.detlab.tables.TableService;
import org.detlab.tables.TextFileService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HitFilesTest {
    private static final Hits AWKWARD = Hits.of(
            Hit.of(12.5, -1, 0.1 + 0.2, 2),
            new Hit(1, 2, 3, 4, 5, HitType.VETO),
            Hit.of(NaN, 1e-300, 3, -1),
            Hit.of(NaN, NaN, 7, 0));

    private final Job job = Job.silent();
    private final TextHitsFormat format = new TextHitsFormat(new TableService(), new TextFileService());
    private final HitFileService files = new HitFileService(new TableService());

    @TempDir
    Path folder;

    @Test
    void consecutiveRowsAreOneEventAndTypesFollowTheCoordinates() throws IOException {
        assertThat(read("a.dat", """
                # a comment
                energy,note,z,y,x,event,type,time
                1,a,3,,1,7,,
                2,b,3,NAN,1,7,z,0.5

                3,c,3,2,1,8,Veto,1
                0,d,3,2,1,7,,2
                """))
                .containsExactly(
                        Map.entry(7L, Hits.of(Hit.of(1, NaN, 3, 1), new Hit(NaN, NaN, 3, 2, 0.5, HitType.Z))),
                        Map.entry(8L, Hits.of(new Hit(1, 2, 3, 3, 1, HitType.VETO))),
                        Map.entry(7L, Hits.of(new Hit(1, 2, 3, 0, 2, HitType.XYZ))));
    }

    @Test
    void eventLongerThanAChunkStaysOne() throws IOException {
        assertThat(read("a.csv", "event,x,y,z,energy\n" + "0,1,2,3,4\n".repeat(70_000) + "1,1,2,3,4\n"))
                .extracting(event -> event.getValue().size())
                .containsExactly(70_000, 1);
    }

    @Test
    void badRowIsRefusedWithItsLine() {
        Map.of(
                        "0,1,2,3,4,UVW",
                        "UVW",
                        "0,1,,3,4,XYZ",
                        "needs y",
                        "0,1,2,3,nan,",
                        "energy",
                        "0,inf,2,3,4,",
                        "x is inf",
                        "0.5,1,2,3,4,",
                        "0.5")
                .forEach((row, word) -> assertThatThrownBy(
                                () -> read("a.csv", "event,x,y,z,energy,type\n0,1,2,3,4,\n" + row + "\n"))
                        .hasMessageContainingAll("a.csv:3", word));
    }

    @Test
    void eventAboveTheLimitIsRefused() {
        System.setProperty("detlab.limit.event.hits", "2");
        try {
            assertThatThrownBy(() -> read("a.csv", "event,x,y,z,energy\n" + "0,1,2,3,4\n".repeat(3)))
                    .hasMessageContainingAll("a.csv:4", "event.hits");
        } finally {
            System.clearProperty("detlab.limit.event.hits");
        }
    }

    @Test
    void csvReadsBackExactlyAlsoCompressed() {
        for (String name : List.of("a.csv", "a.hits", "a.csv.gz")) {
            assertThat(read(write(name, new long[] {5, -1}, AWKWARD, AWKWARD)))
                    .containsExactly(Map.entry(5L, AWKWARD), Map.entry(-1L, AWKWARD));
        }
    }

    @Test
    void whatCsvCannotKeepIsSaid() {
        write("a.csv", new long[] {1, 2, 1}, AWKWARD, Hits.of(), AWKWARD);
        job.finish();
        assertThat(job.warnings()).hasSize(2).allMatch(warning -> warning.endsWith(": 1"));
    }

    @Test
    void restTextHasALineForEachViewAndReadsBackAsOneHit() {
        Path file = write("a.txt", new long[] {5}, AWKWARD);
        assertThat(file).hasContent("""
                0\t1.250000e+01\tNaN\t3.0000000000000004e-01\t2.000000e+00
                0\tNaN\t-1.000000e+00\t3.0000000000000004e-01\t2.000000e+00
                2\tNaN\t1.000000e-300\t3.000000e+00\t-1.000000e+00
                3\tNaN\tNaN\t7.000000e+00\t0.000000e+00
                """);
        assertThat(read(file)).containsExactly(Map.entry(0L, AWKWARD.withoutVeto()));
    }

    @Test
    void restTextWhoseLinesContradictOrLackAFieldIsRefused() {
        assertThatThrownBy(() -> read("a.txt", "0\t1\tNaN\t3\t4\n0\tNaN\t2\t3\t5\n"))
                .hasMessageContainingAll("a.txt:2", "energy is 5");
        assertThatThrownBy(() -> read("a.txt", "0\t1\t2\t3\n")).hasMessageContainingAll("a.txt:1", "5 fields");
    }

    @Test
    void severalEventsAreRefusedAsRestTextAndLeaveNoFile() {
        assertThatThrownBy(() -> write("a.txt", new long[] {1, 2}, AWKWARD, AWKWARD))
                .hasMessageContaining("--event");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void rootFilesAndOtherKindsAreLeftToOtherFormats() {
        assertThat(format.open(Input.of(Path.of("a.ROOT")), Hits.class, job)).isEmpty();
        assertThat(format.open(Input.of(Path.of("a.csv")), String.class, job)).isEmpty();
    }

    @Test
    void storedHitsReadBackTheSame() {
        var codec = new HitsCodec();
        List<Hits> events = List.of(AWKWARD, Hits.of(), Hits.of(Hit.of(NaN, NaN, NaN, 1)));
        assertThat(codec.decode(codec.encode(events))).isEqualTo(events);
    }

    @Test
    void damagedStoredHitsAreRefusedNotMended() {
        var codec = new HitsCodec();
        Chunk stored = codec.encode(List.of(AWKWARD, AWKWARD));
        List<Column> shifted = new ArrayList<>(stored.columns());
        shifted.set(0, new Column.Lists(new int[] {0, 3, 8}, stored.lists("x").items()));
        assertThatThrownBy(() -> codec.decode(new Chunk(stored.headings(), shifted)))
                .hasMessageContaining("differ in length");

        long[] codes = ((Column.Longs) stored.lists("type").items()).values();
        codes[2] = HitType.XYZ.code();
        assertThatThrownBy(() -> codec.decode(stored)).hasMessageContaining("needs x");
        codes[2] = 7;
        assertThatThrownBy(() -> codec.decode(stored)).hasMessageContaining("unknown hit type 7");
    }

    private Path write(String name, long[] ids, Hits... events) {
        List<HitEvent> all = IntStream.range(0, ids.length)
                .mapToObj(i -> new HitEvent(ids[i], events[i]))
                .toList();
        files.write(() -> Cursor.over(all), folder.resolve(name), job);
        return folder.resolve(name);
    }

    private List<Map.Entry<Long, Hits>> read(String name, String text) throws IOException {
        return read(Files.writeString(folder.resolve(name), text));
    }

    private List<Map.Entry<Long, Hits>> read(Path file) {
        List<Map.Entry<Long, Hits>> events = new ArrayList<>();
        format.open(Input.of(file), Object.class, job)
                .orElseThrow()
                .read()
                .drain(batch -> IntStream.range(0, batch.size())
                        .forEach(i -> events.add(
                                Map.entry(batch.ids()[i], (Hits) batch.events().get(i)))));
        return events;
    }

    @Test
    void linesOfOneHitAreJoinedHoweverFarApartTheyStand() throws IOException {
        var text = new StringBuilder();
        IntStream.range(0, 100).forEach(i -> text.append("%d %d NaN 1 2\n".formatted(7000 - 64 * i, i)));
        IntStream.range(0, 100).forEach(i -> text.append("%d NaN %d 1 2\n".formatted(7000 - 64 * i, -i)));
        assertThat(read("apart.txt", text.toString()).get(0).getValue())
                .containsExactlyElementsOf(IntStream.range(0, 100)
                        .mapToObj(i -> Hit.of(i, -i, 1, 2))
                        .toList());
    }

    @Test
    void largeEventIsListedInSmallChunks() {
        Hits hits = Hits.of(
                IntStream.range(0, 10_000).mapToObj(i -> Hit.of(i, 0, 0, 1)).toArray(Hit[]::new));
        List<Chunk> chunks = new ArrayList<>();
        files.list(() -> Cursor.over(List.of(new HitEvent(3, hits), new HitEvent(4, hits.pick(7)))))
                .read()
                .drain(chunks::add);
        assertThat(chunks).extracting(Chunk::size).containsExactly(4096, 4096, 1809);
        assertThat(chunks.get(2).longs("hit")).startsWith(8192).endsWith(9999, 0);
        assertThat(chunks.get(2).doubles("x")).endsWith(9999, 7);
    }

    @Test
    void emptyTextIsAnEventWithoutHitsAndAWarning() throws IOException {
        assertThat(read("empty.txt", "")).containsExactly(Map.entry(0L, Hits.of()));
        assertThat(job.warnings()).singleElement().asString().contains("empty.txt", "no line of numbers");
    }
}
