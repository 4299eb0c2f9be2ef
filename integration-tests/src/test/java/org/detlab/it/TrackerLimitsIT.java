package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrackerLimitsIT {
    @Test
    void inputsPastEachLimitAreRefusedByNameInASmallHeap(@TempDir Path folder) throws IOException {
        var detlab = new Detlab(folder).with("DETLAB_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1");
        detlab.write("tube.csv", ActsIT.TUBE);
        detlab.write("vast.csv", ActsIT.TUBE.replace(",100,2000,", ",1e11,2000,"));
        try (Writer table = Files.newBufferedWriter(folder.resolve("many.csv"))) {
            table.write(
                    "volume_id,layer_id,module_id,cx,cy,cz,rot_xu,rot_xv,rot_xw,rot_yu,rot_yv,rot_yw,rot_zu,rot_zv,rot_zw,module_minhu,module_maxhu,module_hv\n");
            for (int module = 1; module <= 1_000_001; module++) {
                table.write("1,2," + module + ",0,0,0,1,0,0,0,1,0,0,0,1,1,1,1\n");
            }
        }
        detlab.write(
                "barrel.rml",
                "<TRestTracker name='t'><barrel radius='9' staves='99999' modules='99999' moduleSize='(1,1)'/></TRestTracker>");
        detlab.write(
                "gun.rml",
                "<TRestManager><TRestProcessRunner eventsToProcess='1'><addProcess type='ParticleGun' name='gun' pT='(1,2)' particles='5000000000'/></TRestProcessRunner></TRestManager>");
        // Circles across z of radius 1.7 mm: one about a point of the tube, and one far from it.
        detlab.write("looper.csv", "x,y,z,dx,dy,dz,p_gev,charge\n100,0,0,1,0,0,0.001,1\n");
        detlab.write("idler.csv", "x,y,z,dx,dy,dz,p_gev,charge\n0,0,9000,1,0,0,0.001,1\n");
        detlab.write("idlers.csv", "x,y,z,dx,dy,dz,p_gev,charge\n0,0,9000,1,0,0,0.001,1\n0,0,9001,1,0,0,0.001,1\n");
        String map =
                "geometry_id,axis0,closed0,bins0,min0,max0,bin0,thickness,x0,l0,atomic_mass,atomic_number,density_g_cm3\n";
        detlab.write("fine.csv", map + "512,z,false,2000000000,0,1,0,1,90,400,28,14,2\n");
        detlab.write("gas.csv", map + "72057594037927936,none,false,1,0,0,0,nan,1000,4000,14,7,0.5\n");
        Map<String, String> calls = new LinkedHashMap<>();
        calls.put("geometry:bin --axis x --range 0,1 --bins 2000000000", "geometry.bins");
        calls.put("geometry:layers tube.csv --bins 9999,9999", "geometry.bins");
        calls.put("geometry:layers many.csv", "geometry.modules");
        calls.put("geometry:layers barrel.rml", "geometry.modules");
        calls.put("tgeo:layers any.root --sensors a --split-disc 9999,9999", "geometry.modules");
        calls.put("geometry:extent vast.csv", "geometry.facets");
        calls.put("geometry:plot tube.csv --tracks idlers.csv --bz 2 --max-path 3e5", "geometry.drawn");
        calls.put("geometry:plot tube.csv --tracks idler.csv --bz 2 --max-path 2e6", "tracking.points");
        calls.put("geometry:plot tube.csv --tracks looper.csv --bz 2 --max-path 1e9", "tracking.crossings");
        calls.put("geometry:plot tube.csv --tracks idler.csv --bz 2 --max-path 1e9", "tracking.steps");
        calls.put("run gun.rml --output gun.csv", "tracking.particles");
        calls.put("material:maps fine.csv", "material.cells");
        calls.put(
                "material:cross tube.csv --material gas.csv --tracks looper.csv --bz 2 --max-path 2.5e5 --output steps.root",
                "material.steps");

        var outcome = detlab.script(calls.keySet().stream()
                        .map(call -> "try { " + call + " } { echo ($exception message) }\n")
                        .collect(Collectors.joining()))
                .succeeded();

        assertThat(Pattern.compile("detlab\\.limit\\.([a-z.]+)")
                        .matcher(outcome.out())
                        .results()
                        .map(found -> found.group(1)))
                .as(outcome.out())
                .containsExactlyElementsOf(calls.values());
    }
}
