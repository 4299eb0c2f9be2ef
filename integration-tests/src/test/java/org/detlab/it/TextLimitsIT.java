package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextLimitsIT {
    private static final String ENDLESS = "<for variable='i' from='0' to='1e12'>";

    @Test
    void eachLimitOfRmlFormulasAndTablesIsRefusedByNameInASmallHeap(@TempDir Path folder) throws IOException {
        Detlab detlab = new Detlab(folder).with("DETLAB_OPTS", "-Xmx256m");
        Map<String, String> rml = new LinkedHashMap<>();
        rml.put("rml.size", " ".repeat(17 << 20));
        rml.put("rml.depth", "<a>".repeat(100_000));
        rml.put("rml.includes", "<a><include file='0.xml'/></a>");
        rml.put("rml.elements", "<a>" + ENDLESS + "<b id='${i}'/></for></a>");
        rml.put("rml.values", "<a>" + ENDLESS + "<b p='${i}' q='${i}' r='${i}' s='${i}'/></for></a>");
        rml.put("rml.steps", "<a>" + ENDLESS + "</for></a>");
        rml.put(
                "rml.text",
                "<a><variable name='V' value='xx'/>" + "<variable name='V' value='${V}${V}'/>".repeat(60) + "</a>");
        rml.put("formula.length", "<a v='1" + "+1".repeat(100_000) + "'/>");
        rml.put("formula.depth", "<a v='" + "(".repeat(3000) + "1" + ")".repeat(3000) + "'/>");
        IntStream.range(0, 40).forEach(i -> detlab.write(i + ".xml", "<include file='" + (i + 1) + ".xml'/>"));
        detlab.write("long.csv", "x,y\n1," + "a".repeat(17 << 20));
        detlab.write("wide.csv", "x" + ",".repeat(100_000) + "\n");
        detlab.write("x.csv", "x\n1\n");

        Map<String, String> calls = new LinkedHashMap<>();
        rml.forEach((limit, text) -> calls.put(
                limit, "config:get " + detlab.write(limit + ".rml", text).getFileName() + " v"));
        calls.put("table.line", "plot long.csv --x x");
        calls.put("table.columns", "plot wide.csv --x x");
        calls.put("table.pipe", "plot /dev/stdin --x x");
        calls.put("histogram.bins", "plot x.csv --x x --y x --bins 100000,100000");
        String script = calls.values().stream()
                .map(call -> "try { " + call + " } { echo $exception }\n")
                .collect(Collectors.joining());
        try (Detlab.Running running =
                detlab.start(detlab.write("test.gosh", script).toString())) {
            running.type("1".repeat(1 << 26));
            assertThat(running.finish().succeeded().out())
                    .containsSubsequence(calls.keySet().stream()
                            .map(limit -> "-Ddetlab.limit." + limit + "=")
                            .toList());
        }
    }
}
