package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same files give the same results, whatever the machine's language and clock, and wherever they lie. */
class SavedFilesIT {
    private static final String SCRIPT = """
            plot 'Año 1/Größe é.CSV' --x id --y TIME --format csv
            plot 'Año 1/Größe é.CSV' --x time --bins 2 --x-range 0,2000 --output 'Año 1/é İ.SVG'
            config:get 'Año 1/mi fichero.rml' side day --format csv
            dataset:info 'Año 1/Größe é.CSV' --duration 0.5 --format csv
            """;

    @ParameterizedTest
    @CsvSource({"tr,TR,Asia/Kathmandu", "de,DE,Pacific/Chatham"})
    void localeTimeZoneAndPathChangeNothing(String language, String country, String zone, @TempDir Path folder)
            throws IOException {
        Detlab detlab = new Detlab(folder)
                .with("LC_ALL", "C")
                .with("TZ", zone)
                .with(
                        "DETLAB_OPTS",
                        "-XX:TieredStopAtLevel=1 -Duser.language=" + language + " -Duser.country=" + country);
        // The names are made by the shell, since the Java that runs this test may itself be unable to spell them.
        Files.writeString(
                folder.resolve("table"),
                "\ufeffMessung\r\n\" ID \";\"Time\";\r\n1;1234,5;\r\n;;\r\n2;2,5D-01;\r\n3;INF;\r\n",
                StandardCharsets.UTF_16LE);
        Files.writeString(
                folder.resolve("part"),
                "<TRestBox side='2469/2cm' day='03/04/2022 ñ'/>\r",
                StandardCharsets.ISO_8859_1);
        detlab.write("main", "<TRestBox file='ça va.xml'/>");
        detlab.write("test.gosh", SCRIPT);
        detlab.write("test.sh", """
                mkdir 'Año 1' && mv table 'Año 1/Größe é.CSV' && mv part 'Año 1/ça va.xml' && mv main 'Año 1/mi fichero.rml'
                mv test.gosh 'Año 1/à faire.gosh' && "$1" 'Año 1/à faire.gosh' && mv 'Año 1/é İ.SVG' picture.svg && rm -r 'Año 1'
                """);
        try (Detlab.Running running = detlab.startProgram(
                "sh", "test.sh", Detlab.DISTRIBUTION.resolve("bin/detlab").toString())) {
            assertThat(running.finish().succeeded().out())
                    .contains("x,y\n1,1234.5\n2,0.25\n", "side,1234.5cm,12345,", "day,03/04/2022 ñ,nan,", ",0.5,6,")
                    .containsPattern("1000 +2000 +1 +1\n");
        }
        assertThat(Detlab.read(folder.resolve("picture.svg"))).contains(">2000</text>", ">0.5</text>");
    }
}
