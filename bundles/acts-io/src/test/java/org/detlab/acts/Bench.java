package org.detlab.acts;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.detlab.api.Job;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootFiles;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.config.RmlReader;
import org.detlab.config.SectionService;
import org.detlab.formula.FormulaService;
import org.detlab.geometry.DetectorService;
import org.detlab.root.RootFileService;
import org.detlab.root.RootTableFormat;
import org.detlab.tables.TableService;

/** The real services for files and tables, and a folder to use them in. */
public record Bench(Path folder, RootFiles roots, Tables tables, Job job) {
    public Bench(Path folder) {
        this(
                folder,
                new RootFileService(),
                TableService.with(Map.of("root", new RootTableFormat(new RootFileService()))),
                Job.silent());
    }

    public Input text(String name, String content) {
        try {
            return Input.of(Files.writeString(folder.resolve(name), content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Detectors detectors() {
        return new DetectorService(tables, SectionService.of(new RmlReader(new FormulaService())));
    }

    public RootFile open(Path file) {
        return roots.open(file, job);
    }

    public String csv(Table table, String... columns) {
        var out = new StringWriter();
        List<String> names = columns.length == 0 ? table.names() : List.of(columns);
        tables.print(
                Table.of(names.stream().map(table::heading).toList(), () -> table.read(names)),
                Tables.Notation.CSV,
                out,
                job);
        return out.toString();
    }
}
