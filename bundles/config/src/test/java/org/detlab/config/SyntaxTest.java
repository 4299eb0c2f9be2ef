package org.detlab.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.detlab.api.Location;
import org.detlab.api.config.Setting;
import org.junit.jupiter.api.Test;

class SyntaxTest extends RmlFixture {
    @Test
    void laxXmlIsAccepted() {
        assertThat(values("""
                <!-- a -- b --> // if a < b <e v="<1 && x"/> <![CDATA[ > <e v="no"/> ]]>
                <e v=bare/><e w="1"v = 'say "hi"'></e ><e v="&amp;lt; &#x3b1;&#36; &other; &#9999999;"/>
                """)).containsExactly("<1 && x", "bare", "say \"hi\"", "&lt; α$ &other; &#9999999;");
    }

    @Test
    void doctypeDefinesNothing() {
        write("other.txt", "content");
        assertThat(text(
                        read("<!DOCTYPE a [<!ENTITY x SYSTEM 'other.txt'>]><a v='&x;'/>")
                                .first(),
                        "v"))
                .isEqualTo("&x;");
    }

    @Test
    void everyEncodingAndLineEndGivesTheSame() {
        for (String encoding : List.of(
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "x-UTF-16LE-BOM",
                "UTF-16BE",
                "UTF-32",
                "X-UTF-32LE-BOM",
                "ISO-8859-1")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                Path file = write("a.rml", (end + "<a" + end + "v='Cañón'/>").getBytes(Charset.forName(encoding)));
                assertThat(rml.read(file, Map.of(), job).first().settings())
                        .containsExactly(
                                new Setting("v", "Cañón", Location.of(file).atLine(3)));
            }
        }
        assertThat(read("\uFEFF<a/>").first().tag()).isEqualTo("a");
    }

    @Test
    void brokenXmlIsRefusedWithItsLine() {
        refuses("<a>\n<b>\n</a>", "main.rml:3", "</b>", "line 2");
        refuses("\n<a>", "main.rml:2", "never closed");
        refuses("<a/></a>", "closes nothing");
        refuses("<a x='1' x='2'/>", "\"x\"", "twice");
        refuses("<a x='1/>", "never ends");
        refuses("<a x/>", "no value");
        refuses("<a x=“1”/>", "typographic quote");
        refuses("<a><!-- </a>", "comment");
        refuses("x,y\n1,2", "no section");
    }

    @Test
    void packedFileIsKnownByItsContent() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write("<a\u00a0v='1'/>".getBytes(UTF_8));
        }
        assertThat(text(
                        rml.read(write("a.rml", packed.toByteArray()), Map.of(), job)
                                .first(),
                        "v"))
                .isEqualTo("1");
        Path cut = write("b.rml.gz", Arrays.copyOf(packed.toByteArray(), packed.size() - 9));
        assertThatThrownBy(() -> rml.read(cut, Map.of(), job)).hasMessageContaining("cut short");
    }

    @Test
    void loopMayRedefineANameMoreOftenThanThereMayBeElements() {
        System.setProperty("detlab.limit.rml.elements", "50");
        try {

            Path file = write(
                    "a.rml",
                    "<a><constant name='s' value='0'/><for variable='i' from='1' to='100'>"
                            + "<constant name='s' value='s+${i}'/></for><parameter name='v' value='s'/></a>");
            assertThat(text(rml.read(file, Map.of(), job).first(), "v")).isEqualTo("5050");
            refuses(
                    "<a><for variable='i' from='1' to='100'><constant name='s${i}' value='1'/></for></a>",
                    "rml.elements");
        } finally {
            System.clearProperty("detlab.limit.rml.elements");
        }
    }

    @Test
    void limitsAreRefusedByName() {
        refuses("<a>".repeat(5000), "rml.depth");

        IntStream.range(0, 40).forEach(i -> write(i + ".xml", "<include file='" + (i + 1) + ".xml'/>"));
        refuses("<a><include file='0.xml'/></a>", "rml.includes");
    }

    @Test
    void userSetsALimitWithAProperty() {
        System.setProperty("detlab.limit.rml.steps", "1000");
        try {
            refuses("<a><for variable='i' from='0' to='1e12'/></a>", "more than 1000", "rml.steps");
        } finally {
            System.clearProperty("detlab.limit.rml.steps");
        }
    }
}
