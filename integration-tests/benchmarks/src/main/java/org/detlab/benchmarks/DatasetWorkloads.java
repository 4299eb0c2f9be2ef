package org.detlab.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.detlab.api.Job;
import org.detlab.api.dataset.DatasetSource;
import org.detlab.api.dataset.Datasets;
import org.detlab.api.dataset.HistogramAxis;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;

/** The areas {@code dataset} and {@code large-dataset}: a cut and a histogram, and the choice among many runs. */
final class DatasetWorkloads {
    private static final RandomTree WIDE = new RandomTree("wide", 5_000_000, 20, Scalar.FLOAT64);
    private static final Check WIDE_CHECK = Check.exactly(both(2_929_287, 29_298));
    private static final int CHECKED_BIN = 50;

    private DatasetWorkloads() {}

    static List<Workload> all() {
        var histogram =
                new Workload("dataset D1", WIDE.rows(), WIDE_CHECK, product -> pass(product, WIDE, "c3", "c11"));
        return List.of(
                histogram.against(BareInflation.of(WIDE, Set.of("c3", "c11"))),
                new Workload(
                        "dataset D2", ManyRuns.COUNT, Check.exactly(both(555, 1_146_000)), DatasetWorkloads::choice));
    }

    static Workload large(long rows, String heap) {
        var tree = new RandomTree("large-dataset", rows, 2, Scalar.FLOAT32);
        return new Workload(
                        tree.name(),
                        rows,
                        new Check(() -> byPlainLoop(tree), 0),
                        product -> pass(product, tree, "c0", "c1"))
                .onceInHeap(heap);
    }

    static TwoThreads onTwoThreads() {
        return new TwoThreads("threads D1", WIDE.rows(), 15, (product, threads) -> {
            double value = checkValue(histogram(product, WIDE.written(product), "c3", "c11", threads));
            WIDE_CHECK.verify("the check value", value);
            return value;
        });
    }

    static Race.Entrant histogramOfRows(Product product, long rows) {
        var tree = new RandomTree("rows-" + rows, rows, 2, Scalar.FLOAT32);
        Path file = tree.written(product);
        Check check = Check.exactly(byPlainLoop(tree));
        return () -> check.verify("the check value", checkValue(histogram(product, file, "c0", "c1", 1)));
    }

    static Race.Entrant choiceOfAll(Product product, long files) {
        String folder = "runs-" + files;
        ManyRuns.write(product, folder, files);
        DatasetSource source = DatasetSource.of(Folders.scratchText(
                        folder + ".rml", "<TRestDataSet name='all' filePattern='" + folder + "/*.root'/>"))
                .withThreads(1);
        return () -> {
            Table info = product.service(Datasets.class)
                    .open(source, Job.silent())
                    .info()
                    .inMemory();
            Check.exactly((double) files)
                    .verify(
                            "the number of files",
                            requireNonNull(info.read().next()).doubles("files")[0]);
        };
    }

    private static Pass<RootHistogram> pass(Product product, RandomTree tree, String other, String counted) {
        Path file = tree.written(product);
        return new Pass<>(() -> histogram(product, file, other, counted, 1), DatasetWorkloads::checkValue);
    }

    private static RootHistogram histogram(Product product, Path file, String other, String counted, int threads) {
        return product.service(Datasets.class)
                .open(DatasetSource.of(file).withTree(RandomTree.TREE).withThreads(threads), Job.silent())
                .cut("cut", other + " > 64 && " + counted + " < 200")
                .histogram(List.of(new HistogramAxis(counted, 128, 0, 256)), null);
    }

    private static double checkValue(RootHistogram histogram) {
        return both(Arrays.stream(histogram.contents()).sum(), histogram.contents()[CHECKED_BIN]);
    }

    private static double byPlainLoop(RandomTree tree) {
        double[] bins = new double[129];
        tree.draw().drain(chunk -> {
            double[] other = chunk.doubles("c0");
            double[] counted = chunk.doubles("c1");
            for (int row = 0; row < chunk.size(); row++) {
                bins[1 + (int) (counted[row] / 2)] += other[row] > 64 && counted[row] < 200 ? 1 : 0;
            }
        });
        return both(Arrays.stream(bins).sum(), bins[CHECKED_BIN]);
    }

    private static Pass<Table> choice(Product product) {
        ManyRuns.write(product, "runs", ManyRuns.COUNT);
        DatasetSource source =
                DatasetSource.of(Folders.scratchText("choice.rml", """
                <TRestDataSet name="choice" filePattern="runs/*.root" startTime="2022/01/05" endTime="2022/02/05 00:30">
                  <filter metadata="TRestRun::fRunTag" contains="Back"/>
                  <filter metadata="TRestRun::fRunNumber" greaterThan="100"/>
                </TRestDataSet>
                """)).withThreads(1);
        Datasets datasets = product.service(Datasets.class);
        return new Pass<>(() -> datasets.open(source, Job.silent()).info().inMemory(), info -> {
            Chunk row = requireNonNull(info.read().next());
            return both(row.doubles("files")[0], row.doubles("duration_s")[0]);
        });
    }

    /** Joins two whole numbers: the second takes the last seven digits. */
    private static double both(double first, double second) {
        return 1e7 * first + second;
    }
}
