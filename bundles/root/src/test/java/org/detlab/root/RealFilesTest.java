package org.detlab.root;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.detlab.root.Samples.FILES;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootObject;
import org.detlab.api.root.RootTree;
import org.detlab.api.table.Chunk;
import org.detlab.root.layout.Declarations;
import org.detlab.root.layout.Layout;
import org.detlab.root.object.StreamerInfos;
import org.detlab.root.record.Catalog;
import org.detlab.root.record.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that ROOT wrote. */
class RealFilesTest {
    private static StoredFile open(String name) {
        return StoredFile.open(Samples.shared("data/" + name), Job.silent());
    }

    @Test
    void declaredLayoutsHaveTheChecksumsThatRootComputes() {
        Set<String> compared = new HashSet<>();
        for (String name : List.of("rest-runs/v2.2.30_hits.root", "root/uproot-sample-6.20.04-zlib.root")) {
            Path file = Samples.shared("data/" + name);
            try (var source = new Source(file)) {
                for (Layout stored : StreamerInfos.parse(source.record(new Catalog(file).layoutsSeek(), "the infos"))) {
                    Layout declared = Declarations.find(stored.className());
                    // Of REST's tree only the base is declared.
                    if (declared != null
                            && declared.version() == stored.version()
                            && !stored.className().startsWith("TRest")) {
                        assertThat(declared.checksum()).as(stored.className()).isEqualTo(stored.checksum());
                        compared.add(stored.className());
                    }
                }
            }
        }
        assertThat(compared).contains("TTree", "TBranchElement", "TLeafC", "TH1D", "TH2D", "TAxis");
    }

    @Test
    void everyVersionAndCompressionOfASampleGivesTheSameRows() {
        List<String> plain = Samples.rows(
                open("root/uproot-sample-6.20.04-uncompressed.root").tree(null));
        for (String variant : List.of("5.23.02-zlib", "5.30.00-lzma", "6.20.04-zlib")) {
            assertThat(Samples.rows(
                            open("root/uproot-sample-" + variant + ".root").tree(null)))
                    .isNotEmpty()
                    .isEqualTo(plain);
        }
    }

    @Test
    void lz4ListsHaveTheLengthsOfTheirCounterAndAWrongSumIsRefused(@TempDir Path folder) throws IOException {
        StoredFile file = open("root/uproot-HZZ-lz4.root");
        Chunk rows =
                requireNonNull(file.tree(null).range(0, 100).inMemory().read().next());
        assertThat(IntStream.range(0, rows.size()))
                .allMatch(row -> rows.lists("Jet_Px").length(row) == rows.longs("NJet")[row]);

        byte[] bytes = Files.readAllBytes(file.path());
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("L4\1") + 9] ^= 1;
        RootFile damaged = FILES.open(Files.write(folder.resolve("bad.root"), bytes), Job.silent());
        assertThatThrownBy(() -> Samples.rows(damaged.tree(null))).hasMessageContainingAll("bad.root", "checksum");
    }

    @Test
    void zstdBasketsHoldMomentaThatAddUp() {
        Chunk rows = requireNonNull(
                open("root/uproot-Zmumu-zstd.root").tree(null).inMemory().read().next());
        assertThat(Math.hypot(rows.doubles("px1")[0], rows.doubles("py1")[0]))
                .isCloseTo(rows.doubles("pt1")[0], within(1e-4));
    }

    @Test
    void anObjectReadsTheSameSplitOrNot() {
        RootTree split = open("root/uproot-small-evnt-tree-fullsplit.root").tree(null);
        RootTree whole = open("root/uproot-small-evnt-tree-nosplit.root").tree(null);

        assertThat(whole.names())
                .isEqualTo(split.names().stream().map(name -> "evt." + name).toList());
        assertThat(Samples.rows(whole)).isNotEmpty().isEqualTo(Samples.rows(split));
    }

    @Test
    void aNameThatOccursTwiceNeedsItsBranch() {
        RootTree tree = open("rest-runs/v2.2.30_hits.root").tree("EventTree");

        assertThat(tree.names())
                .contains("TRestHitsEventBranch/fEventID", "fHits.fX")
                .doesNotContain("fEventID");
        assertThatThrownBy(() -> tree.heading("fEventID")).hasMessageContaining("TRestHitsEventBranch/fEventID");
    }

    @Test
    void aStoredReadoutHasItsPixelsThoughTheirLayoutIsMissing() {
        RootObject plane = open("rest-readouts/stored/readouts.root")
                .object("readout")
                .objects("fReadoutPlanes")
                .get(0);
        RootObject channel = plane.objects("fReadoutModules")
                .get(0)
                .objects("fReadoutChannel")
                .get(0);

        assertThat(channel.objects("fReadoutPixel")).isNotEmpty().allMatch(pixel -> pixel.number("fPixelSizeX") > 0);
        assertThat(plane.numbers("fNormal")).hasSize(3);
    }

    @Test
    void theNodesOfAGeometryPointBackAtTheirMother() {
        StoredFile file = open("acts/panda.root");
        RootObject top = file.object(file.keys("").get(0).address()).object("fMasterVolume");

        assertThat(top.objects("fNodes"))
                .isNotEmpty()
                .allMatch(node -> node.isA("TGeoNode") && node.object("fMother").equals(top));
    }
}
