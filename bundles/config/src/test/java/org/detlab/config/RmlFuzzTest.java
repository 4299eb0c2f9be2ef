package org.detlab.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Element;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.fuzzing.Damage;

/** Damaged RML is evaluated or refused. What is evaluated can be written, and reads back the same. */
class RmlFuzzTest extends RmlFixture {
    private static final String STEPS = "detlab.limit.rml.steps";
    private static final Schema PAD = Schema.of(
            "",
            Key.whole("id", "").optional(),
            Key.pair("at", Dimension.LENGTH, "").optional(),
            Key.flag("on", "").optional());
    private static final Schema SCHEMA = Schema.of(
                    "", Key.quantity("field", Dimension.ELECTRIC_FIELD, "").optional())
            .withChild("pad", PAD);

    @BeforeProperty
    void makeFolder() throws IOException {
        // A damaged bound makes loops of millions of turns.
        System.setProperty(STEPS, "2000");
        folder = Files.createTempDirectory("damaged");
        write("lib.rml", "<lib><globals><variable name='N' value='3'/></globals><pad name='p' id='${N}'/></lib>");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        System.clearProperty(STEPS);
        for (String name : List.of("lib.rml", "main.rml", "")) {
            Files.delete(folder.resolve(name));
        }
    }

    @Provide
    Arbitrary<String> files() {
        return Damage.ofText(
                List.of(
                        "<?x?><TRestA field='(1+k)kV/cm'><constant name='k' value='2'/><for variable='i' from='0' to='k'>"
                                + "<if condition='${i}<2'><pad id='[i]' at='({i}*k,1e3)mm' t='&lt;&#65;'/></if></for></TRestA>",
                        "<globals><parameter name='field' value='2' units='V*m^-1'/><searchPath value='a:b'/></globals>"
                                + "<TRestA><pad name='p' file='lib.rml' on=ON/><include file=\"lib.rml\"/><!-- c --></TRestA>",
                        "<TRestA title=\"a '2*3' b\"><variable name='V' value='0x1F'/><for variable='s' in='a:b'>"
                                + "<TRestB name='${s}'><pad id='$ENV{V}' units='cm' at='(1,2)'/></TRestB></for></TRestA>"),
                "<",
                ">",
                "/>",
                "=",
                "${",
                "}",
                "&",
                "&#0;",
                "*",
                "/",
                "^",
                ":",
                "k",
                " step='0.1'",
                " file='main.rml'");
    }

    @Property(seed = "1")
    void damagedFileIsEvaluatedOrRefused(@ForAll("files") String text) {
        String written;
        try {
            Element section = read(text).first();
            written = section.toRml();
            SCHEMA.read(section, Job.silent());
        } catch (InputException refusal) {
            assertThat(refusal.faults().get(0).location()).isNotNull();
            return;
        }
        if (!written.contains("<!-- left out")) {
            assertThat(read(written).first().toRml()).isEqualTo(written);
        }
    }
}
