package org.detlab.readout.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.detlab.readout.Bench.STRIPS;
import static org.detlab.readout.Bench.plane;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.hits.Hit;
import org.detlab.api.hits.Hits;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.Readout;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.space.Vec3;
import org.detlab.readout.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadoutTypeTest {
    private static final String UP = "normal='(0,0,1)' height='50'";

    @TempDir
    Path folder;

    private Bench bench;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        normal='(0,0,2)' height='50' position='(10,0,0)'   | id='0'           | 13 | 5  | 1  | (13,nan,0)
        normal='(0,0,-1)' height='50'                      | id='0'           | -5 | -3 | -1 | (nan,-3,0)
        planeVector='(0,0,-1)' cathodePosition='(7,0,-50)' | id='0'           | 3  | 5  | -1 | (3,nan,0)
        planeVector='(0,0,1)' cathodePosition='(0,0,50)'   | rotation='90'    | -5 | 3  | 1  | (nan,3,0)
        normal='(0,0,1)' height='50'                       | rotation='acos(0)' | -5 | 3 | 1 | (nan,3,0)
        normal='(0,0,1)' height='50' rotation='90deg'      | id='0'           | -5 | 3  | 1  | (nan,3,0)
        normal='(0,0,1)' height='50'                       | rotation='45deg' | 0  | 4  | 1  | (nan,nan,0)
        normal='(1,0,0)' height='50'                       | id='0'           | 1  | 5  | -3 | (0,nan,-3)
        """)
    void secondStripFollowsThePlanesAxes(
            String planeKeys, String moduleKeys, double x, double y, double z, String position) {
        Channel channel = load(STRIPS + plane(planeKeys, moduleKeys)).plane(0).channelUnder(x, y, z);
        Vec3 at = channel.position();
        assertThat(channel.id()).isEqualTo(1);
        assertThat(new Vec3(rounded(at.x()), rounded(at.y()), rounded(at.z()))).hasToString(position);
        assertThat(bench.job.warnings()).isEmpty();
    }

    @Test
    void edgesOfGasAndModuleAreInside() {
        ReadoutPlane plane = load(STRIPS + plane(UP, "rotation='180deg'")).plane(0);
        assertThat(plane.channelUnder(-8, -10, 50).id()).isEqualTo(3);
        assertThat(plane.channelUnder(-2, 0, 0).id()).isZero();
        assertThat(plane.moduleUnder(-1, -1, 50.001)).isNull();
        assertThat(plane.moduleUnder(-8.001, -1, 1)).isNull();
    }

    @Test
    void lowestIdWinsAndGapsHaveNoChannel() {
        Readout readout = load("""
                <readoutModule name="m" size="(9,9)">
                  <readoutChannel id="1"><addPixel origin="(0,0)" size="(6,3)"/></readoutChannel>
                  <readoutChannel id="0"><addPixel origin="(0,0)" size="(6,3)" triangle="true"/></readoutChannel>
                </readoutModule>""" + plane(UP, ""));
        assertThat(readout.plane(0).channelUnder(1, 1, 1).position()).isEqualTo(new Vec3(2, 1, 0));
        assertThat(readout.plane(0).channelUnder(5, 2, 1).id()).isEqualTo(1);
        assertThat(readout.plane(0).channelUnder(8, 8, 1)).isNull();
        assertThat(readout.plane(0).moduleUnder(8, 8, 1)).isNotNull();
    }

    @Test
    void onlyChannelOwnsItsWholeModuleAndAStrayPixelIsReported() {
        Readout readout = load(plane(UP, "") + """
                <readoutModule name="m" size="(9,9)">
                  <readoutChannel><addPixel origin="(-1,0)" size="(2,2)"/></readoutChannel>
                </readoutModule>""");
        assertThat(readout.plane(0).channelUnder(8, 8, 1)).isNotNull();
        assertThat(readout.plane(0).channelUnder(-0.5, 1, 1)).isNull();
        assertThat(bench.job.warnings()).singleElement().asString().contains("setup.rml:2", "sticks out");
    }

    @Test
    void daqIdsCountOnAndARepeatedOneMeansTheLastChannel() {
        Bench.write(folder, "wires.dec", "0 3\n1 -1\n2\t2\n3 1\n9 0\n");
        Readout readout = load(STRIPS
                + plane(UP, "")
                + plane(UP, "decodingFile='wires.dec'")
                + plane(UP, "firstDaqChannel='-3' decodingFile=''"));
        assertThat(readout.planes().stream().flatMap(plane -> plane.modules().get(0).channels().stream()))
                .map(Channel::daqId)
                .containsExactly(0, 1, 2, 3, 13, 7, 6, 4, -3, -2, -1, 0);
        assertThat(readout.channel(0).plane()).isEqualTo(2);
        assertThat(readout.channel(5)).isNull();
        assertThat(bench.job.warnings()).singleElement().asString().contains("daq ids repeat");
    }

    @ParameterizedTest
    @CsvSource({
        "0 0;1 1;2 2, channel 3",
        "0 0;1 0, already decoded in line 1",
        "0 4, no channel 4",
        "0 0.5, \"0.5\"",
        "0 0 0, 2 integers"
    })
    void decodingThatDoesNotMatchIsRefused(String lines, String message) {
        Bench.write(folder, "wires.dec", lines.replace(';', '\n'));
        assertThatThrownBy(() -> load(STRIPS + plane(UP, "decodingFile='wires.dec'")))
                .hasMessageContainingAll("wires.dec", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        <readoutChannel>  | <readoutChannel id='2'>        | id 2 is repeated
        <readoutChannel>  | <readoutChannel id='${i}+1'>   | id 4 leaves a gap
        <addPixel         | <addPixl                       | has no pixel
        (2,10)            | (2,0)                          | above 0
        (0,0,1)           | (0,0,0)                        | normal is
        height='50'       | height='-1'                    | height is
        height='50'       | id='1'                         | needs the key "height"
        normal=           | cathodePosition='(0,0,-1)' planeVector= | height of -1 mm
        name='m'          | name='mm'                      | no readoutModule is named "mm"
        name='m'          | name='m' firstDaqChannel='2147483647' | 2147483648
        """)
    void faultIsRefusedWithItsPlace(String sound, String faulty, String message) {
        assertThatThrownBy(() -> load((STRIPS + plane(UP, "")).replace(sound, faulty)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("setup.rml:", message);
    }

    private Readout load(String content) {
        bench = new Bench(folder, Bench.readout(content));
        return bench.scope().get(Readout.class);
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }

    @Test
    void daqIdsOfManyHitsAreThoseOfTheirChannels() {
        String modules =
                "<addReadoutModule name='m' firstDaqChannel='-2'/><addReadoutModule name='m' origin='(20,1)' rotation='0.5'/>";
        ReadoutPlane plane = new Bench(
                        folder,
                        Bench.readout(Bench.STRIPS + "<readoutPlane position='(0,0,0)' normal='(0,0,1)' height='9'>"
                                + modules + "</readoutPlane>"))
                .scope()
                .get(Readout.class)
                .plane(0);
        var random = new SplittableRandom(2);
        Hits hits = Hits.of(IntStream.range(0, 500)
                .mapToObj(i -> Hit.of(
                        random.nextDouble(-1, 28),
                        i % 9 == 0 ? Double.NaN : random.nextDouble(14),
                        random.nextDouble(10),
                        1))
                .toArray(Hit[]::new));
        long[] found = new long[490];

        plane.daqIdsUnder(hits, 10, 500, found);

        assertThat(found).contains(-2, -1, 0, 1, 4, 5, 6, 7, ReadoutPlane.NO_CHANNEL);
        for (int hit = 10; hit < 500; hit++) {
            Channel channel = plane.channelUnder(hits.x(hit), hits.y(hit), hits.z(hit));
            assertThat(found[hit - 10]).isEqualTo(channel == null ? ReadoutPlane.NO_CHANNEL : channel.daqId());
        }
    }
}
