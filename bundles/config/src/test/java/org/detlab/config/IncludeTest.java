package org.detlab.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.detlab.api.config.Element;
import org.detlab.api.config.Rml;
import org.junit.jupiter.api.Test;

class IncludeTest extends RmlFixture {
    @Test
    void fileCompletesAnElement() {
        write("lib.rml", """
                <lib><globals><variable name='A' value='lib'/><variable name='B' value='old'/><variable name='B' value='lib'/></globals>
                  <TRestA name='other' a='other'/>
                  <TRestA name='x' a='${A}' b='${B}' c='lib'><parameter name='d' value='lib'/><parameter name='g' value='lib'/><second/></TRestA></lib>
                """);
        Element section = read("""
                <globals><variable name='A' value='main'/><parameter name='g' value='global'/></globals>
                <TRestA name='x' file='lib.rml' c='own'><parameter name='d' value='own'/><first/></TRestA>
                """).first();
        assertThat(Stream.of("a", "b", "c", "d", "g").map(key -> text(section, key)))
                .containsExactly("main", "lib", "own", "own", "lib");
        assertThat(section.children()).extracting(Element::tag).containsExactly("first", "second");
    }

    @Test
    void processWithoutANameTakesTheFirstOfItsType() {
        write("lib.rml", "<lib><TRestA name='a'/><TRestB name='b'/></lib>");
        assertThat(read("<addProcess type='TRestB' file='lib.rml'/>").first().name())
                .isEqualTo("b");
    }

    @Test
    void fileWithoutASourceGivesAWarning() {
        write("lib.rml", "<lib><TRestA name='argon' v='1'/></lib>");
        assertThat(read("<TRestA name='argn' file='lib.rml'/>").first().setting("v"))
                .isEmpty();
        assertThat(job.warnings()).singleElement().asString().contains("lib.rml", "argn", "argon");
    }

    @Test
    void includedElementsGoLastButDefineInPlace() {
        write("more.xml", "<constant name='k' value='7'/><e v='a'/><e v='b'/>");
        assertThat(values("<include file='more.xml'/><e v='k'/><include file='more.xml'/>"))
                .containsExactly("7", "a", "b", "a", "b");
    }

    @Test
    void sectionOfAnIncludedFileCanBeChosen() {
        write("more.xml", "<TRestA name='a' v='${V}'/>");
        assertThat(text(
                        read("<top><variable name='V' value='1'/><include file='more.xml'/></top>")
                                .choose("a"),
                        "v"))
                .isEqualTo("1");
    }

    @Test
    void mapsAndRootFilesAreNoIncludes() {
        assertThat(values("<addMagneticVolume file='map.dat' v='1'/><addMetadata file='x.root' v='2'/>"))
                .containsExactly("1", "2");
    }

    @Test
    void missingCircularAndRemoteFilesAreRefusedByName() {
        write("other.xml", "<include file='main.rml'/>");
        refuses("<a file='none.rml'/>", "none.rml", "not found");
        refuses("<a file='server'/>", "gases.rml");
        refuses("<a file='main.rml'/>", "main.rml includes itself");
        refuses("<globals file='main.rml'/><a/>", "main.rml includes itself");
        refuses("<TRestA><include file='other.xml'/></TRestA>", "main.rml includes itself");
        refuses("<a file='file:///lib.rml'/>", "URL");
    }

    @Test
    void filesAreSoughtBesideThenOnTheSearchPathThenInTheEnvironment() throws IOException {
        environment.put("configPath", folder.resolve("env").toString());
        environment.put("REST_PATH", folder.resolve("rest").toString());
        List<Path> inOrder = Stream.of(
                        "", "global/a/z/", "global/b/", "own/1/2/3/4/5/", "env/", "rest/data/", "rest/examples/")
                .map(place -> write(place + "map.dat", ""))
                .toList();
        write("own/1/2/3/4/5/6/map.dat", "");
        Element section =
                read("<globals><searchPath value='${NONE}/x:absent:global'/></globals><TRestA><searchPath value='own'/></TRestA>")
                        .first();
        for (Path expected : inOrder) {
            assertThat(section.findFile("map.dat")).contains(expected);
            Files.delete(expected);
        }
        assertThat(section.findFile("map.dat")).isEmpty();
    }

    @Test
    void dataFileIsSoughtBesideTheFileThatNamesIt() {
        write("map.dat", "");
        write("lib/lib.rml", "<TRestA map='map.dat'/>");
        Path expected = write("lib/map.dat", "");
        assertThat(read("<TRestA file='lib/lib.rml'/>").first().file("map.dat")).isEqualTo(expected);
    }

    @Test
    void documentListsTheDataFilesThatWereFound() {
        Path map = write("map.dat", "");
        write("more.xml", "<e/>");
        Rml.Document document = read("<TRestA><include file='more.xml'/></TRestA>");
        document.first().children().get(0).file("map.dat");
        assertThat(document.first().findFile("absent.dat")).isEmpty();
        assertThat(document.foundFiles()).containsExactly(map);
    }
}
