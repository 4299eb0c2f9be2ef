package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunLimitsIT {
    private static final String SETUP = """
            <TRestManager>
              <globals><variable name="N" value="1"/><variable name="BINS" value="10"/></globals>
              <TRestProcessRunner eventsToProcess="3">
                <addProcess type="DepositGenerator" name="source" size="(1,1,1)cm" energy="5.9keV" observable="all"/>
                <for variable="i" from="1" to="${N}">
                  <addProcess type="TRestDetectorHitsAnalysisProcess" name="p${i}" observable="energy"/>
                </for>
              </TRestProcessRunner>
              <addTask type="plot"><panel x="source_x" y="source_y" bins="${BINS}"/></addTask>
            </TRestManager>
            """;

    @Test
    void longChainAndFinePictureAreRefusedByNameInASmallHeap(@TempDir Path folder) {
        var detlab = new Detlab(folder).with("DETLAB_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1");
        detlab.write("setup.rml", SETUP);

        var outcome = detlab.script("""
                try { run setup.rml --set N=20000 } { $exception message }
                run setup.rml --set BINS=5000000000
                """).refused("detlab.limit.run.bins");

        assertThat(outcome.out() + outcome.err()).contains("detlab.limit.run.processes");
    }
}
