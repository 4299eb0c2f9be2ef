package org.detlab.dataset;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.config.Sections;
import org.detlab.api.dataset.Dataset;
import org.detlab.api.dataset.DatasetSource;
import org.detlab.api.dataset.Datasets;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootFiles;
import org.detlab.api.root.RootTree;
import org.detlab.api.root.RootWriter;
import org.detlab.api.root.RunHeader;
import org.detlab.api.root.StoredRun;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.config.RmlReader;
import org.detlab.config.SectionService;
import org.detlab.formula.FormulaService;
import org.detlab.root.RootFileService;
import org.detlab.root.RootTableFormat;
import org.detlab.root.run.RunFileService;
import org.detlab.tables.TableService;
import org.detlab.tables.TextFileService;

/** The real services over a folder of small runs, which are kept in a run format of this test's own. */
final class Bench {
    final Path folder;
    final Job job = Job.silent();
    final RootFiles rootFiles = new RootFileService();
    final Tables tables = TableService.with(Map.of("root", new RootTableFormat(rootFiles)));
    final Datasets datasets;

    private record PlainRun(RootFile root) implements StoredRun {
        @Override
        public Path file() {
            return root.path();
        }

        @Override
        public RunHeader header() {
            String[] words = root.text("run").split(" ", 4);
            return new RunHeader(
                    "run",
                    "",
                    Long.parseLong(words[0]),
                    0,
                    "",
                    words[3],
                    "",
                    "",
                    "",
                    Double.parseDouble(words[1]),
                    Double.parseDouble(words[2]));
        }

        @Override
        public Optional<RootTree> analysisTree() {
            return Optional.of(root.tree("AnalysisTree"));
        }

        @Override
        public List<String> eventTypes() {
            return List.of();
        }

        @Override
        public List<String> owners() {
            return List.of("run");
        }

        @Override
        public Optional<Map<String, Object>> members(String owner) {
            return Optional.of(Map.<String, Object>of(
                            "fNumber", header().number(), "fTag", header().tag(), "fRange", List.of(-1.5, 2.0)))
                    .filter(members -> owner.equals("run"));
        }
    }

    Bench(Path folder) {
        this.folder = folder;
        var formulas = new FormulaService();
        var runFiles = new RunFileService(rootFiles);
        runFiles.addFormat((file, unused) -> file.key("run").map(key -> new PlainRun(file)));
        Sections sections = SectionService.of(new RmlReader(formulas), new DatasetSectionType(), new CutSectionType());
        datasets = new DatasetService(sections, formulas, tables, new TextFileService(), rootFiles, runFiles);
    }

    /** Writes a run whose rows have the ids and energies 0, 1, 2, … */
    Path run(int number, String tag, double start, double end, int count) {
        var rows = new Rows(
                Heading.whole("runOrigin"),
                Heading.whole("eventID"),
                Heading.number("timeStamp"),
                Heading.number("ana_energy"));
        IntStream.range(0, count)
                .forEach(i ->
                        rows.whole(number).whole(i).number(start + i / 1024.0).number(i));
        return run(number, tag, start, end, rows.toChunk());
    }

    Path run(int number, String tag, double start, double end, Chunk rows) {
        Path file = folder.resolve("R" + number + ".root");
        rootFiles.write(file, writer -> {
            writer.tree("AnalysisTree", "", rows.headings(), RootWriter.Lists.VECTORS)
                    .append(rows);
            writer.text("run", number + " " + start + " " + end + " " + tag);
        });
        return file;
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DatasetSource section(String attributes, String body) {
        String pattern = attributes.contains("filePattern") ? "" : "filePattern='R*.root' ";
        return DatasetSource.of(
                write("set.rml", "<TRestDataSet name='set' " + pattern + attributes + ">" + body + "</TRestDataSet>"));
    }

    Dataset open(String body) {
        return datasets.open(section("", body), job);
    }

    Dataset open(Path... files) {
        return datasets.open(DatasetSource.of(files), job);
    }

    Path export(Dataset dataset, String name) {
        dataset.export(folder.resolve(name));
        return folder.resolve(name);
    }

    String csv(Table table) {
        var text = new StringWriter();
        tables.print(table, Tables.Notation.CSV, text, job);
        return text.toString();
    }

    List<String> column(Table table, String name) {
        if (table.heading(name).equals(Heading.text(name))) {
            List<String> texts = new ArrayList<>();
            table.read(List.of(name)).drain(chunk -> texts.addAll(List.of(chunk.texts(name))));
            return texts;
        }
        return csv(Table.of(List.of(table.heading(name)), () -> table.read(List.of(name))))
                .lines()
                .skip(1)
                .toList();
    }

    double number(Table table, String name) {
        return Values.number(column(table, name).get(0)).orElseThrow();
    }
}
