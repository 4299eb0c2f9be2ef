package org.detlab.api.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.junit.jupiter.api.Test;

class SchemaTest {
    private static final Location PLACE = new Location("a.rml", 3);
    private static final Key<Double> THRESHOLD =
            Key.quantity("threshold", Dimension.ENERGY, "").byDefault("2eV").alias("cut");
    private static final Key<Long> ID = Key.whole("id", "");
    private static final Schema SCHEMA =
            Schema.of("", THRESHOLD).ignoring("legacy").withChild("pad", Schema.of("", ID));

    private final Job job = Job.silent();

    private record Given(
            @Override String tag,
            @Override List<Setting> settings,
            @Override List<Element> children) implements Element {
        @Override
        public String name() {
            return "";
        }

        @Override
        public String type() {
            return tag;
        }

        @Override
        public Location location() {
            return PLACE;
        }

        @Override
        public Optional<Setting> setting(String key) {
            return settings.stream()
                    .filter(setting -> setting.key().equals(key))
                    .findFirst();
        }

        @Override
        public Optional<Path> findFile(String name) {
            return Optional.empty();
        }

        @Override
        public String toRml() {
            return "";
        }
    }

    private static Element element(String tag, String key, String text, Element... children) {
        return new Given(tag, List.of(new Setting(key, text, PLACE)), List.of(children));
    }

    @Test
    void misspeltKeyIsReportedWithItsLineAndTheNearestName() {
        Settings settings = SCHEMA.read(element("TRestA", "treshold", "1"), job);
        assertThat(settings.get(THRESHOLD)).isEqualTo(0.002);
        assertThat(job.warnings())
                .containsExactly("a.rml:3: unknown parameter \"treshold\" of TRestA; did you mean \"threshold\"?");
    }

    @Test
    void onlyUnknownChildrenGetAWarning() {
        Element section = element(
                "TRestA",
                "legacy",
                "1",
                element("pad", "id", "4"),
                element("TRestB", "x", "1"),
                element("padd", "id", "5"));
        assertThat(SCHEMA.read(section, job).children("pad"))
                .extracting(pad -> pad.get(ID))
                .containsExactly(4L);
        assertThat(job.warnings()).singleElement().asString().contains("<padd>", "\"pad\"");
    }

    @Test
    void allFaultsAreRefusedTogether() {
        assertThatThrownBy(() -> SCHEMA.read(element("TRestA", "cut", "high", element("pad", "id", "")), job))
                .hasMessageContainingAll("cut is \"high\"", "pad needs the key \"id\"");
    }

    @Test
    void overrideInAnOldSpellingBeatsTheFile() {
        var section = new Given(
                "TRestA",
                List.of(new Setting("threshold", "1", PLACE), new Setting("cut", "5", Setting.OVERRIDE)),
                List.of());
        assertThat(SCHEMA.read(section, job).get(THRESHOLD)).isEqualTo(5);
    }

    @Test
    void childrenKeepTheirOwnValuesWhateverTheOneBeforeHad() {
        Key<Long> row = Key.whole("row", "").byDefault("9");
        var shared = new Setting("id", "1", PLACE);
        var other = new Setting("row", "2", PLACE);
        List<Element> pads = Stream.of(
                        List.of(shared, other),
                        List.of(shared),
                        List.of(other, new Setting("id", "3", PLACE)),
                        List.of(new Setting("row", " ", PLACE), shared))
                .<Element>map(settings -> new Given("pad", settings, List.of()))
                .toList();
        Schema schema = Schema.of("").withChild("pad", Schema.of("", ID, row));
        assertThat(schema.read(new Given("TRestA", List.of(), pads), job).children("pad"))
                .extracting(pad -> pad.get(ID) + ":" + pad.get(row))
                .containsExactly("1:2", "1:9", "3:2", "1:9");
    }

    @Test
    void slipInALongLoopGivesAShortMessage() {
        Element[] pads = new Element[1000];
        Arrays.setAll(pads, i -> element("pad", "id", i + "mm"));
        assertThatThrownBy(() -> SCHEMA.read(element("TRestA", "cut", "1", pads), job))
                .message()
                .hasLineCount(50);
    }

    @Test
    void verbosityIsCheckedWhereItIsNotDeclared() {
        assertThatThrownBy(() -> SCHEMA.read(element("TRestA", "verboseLevel", "loud"), job))
                .hasMessageContainingAll("verboseLevel is \"loud\"", "silent");
    }
}
