package org.detlab.acts.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.OutputFile;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootFiles;
import org.detlab.api.root.RootWriter;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.jspecify.annotations.Nullable;

/** Reads and writes one tree of ACTS. An input that is not named {@code *.root} is a table. */
public record TreeFiles(RootFiles roots, Tables tables) {
    public static Optional<Path> rootFile(Input input) {
        return input instanceof Input.OfFile file
                        && OutputFile.ending(file.path()).equals("root")
                ? Optional.of(file.path())
                : Optional.empty();
    }

    public static void requireRootName(Path file) {
        if (!OutputFile.ending(file).equals("root")) {
            throw new InputException(
                    Location.of(file),
                    "ACTS's files are ROOT files, so the name must end in .root; for CSV, print the table with --format csv");
        }
    }

    /** Opens the needed columns of the named tree, else of the usual one, else of the only one. */
    public Table read(Input input, @Nullable String tree, String usual, List<Need> needs, Job job) {
        Optional<Path> path = rootFile(input);
        if (path.isEmpty()) {
            if (tree != null) {
                throw new InputException(
                        input.location(), "is no ROOT file, so it has no tree \"" + tree + "\"; leave --tree out");
            }
            return tables.read(input, needs, job);
        }
        return tables.read(input, tree != null ? tree : defaultTree(roots.open(path.get(), job), usual), needs, job);
    }

    private static String defaultTree(RootFile file, String usual) {
        List<String> trees = treesIn(file, "").distinct().toList();
        return trees.size() == 1 ? trees.get(0) : usual;
    }

    private static Stream<String> treesIn(RootFile file, String directory) {
        return file.keys(directory).stream()
                .flatMap(key -> key.isDirectory() && key.path().split("/", -1).length < 8
                        ? treesIn(file, key.path())
                        : Stream.of(key.path()).filter(path -> file.inherits(key.className(), "TTree")));
    }

    /** Writes a file with one tree, whose lists are vectors, and returns the number of entries. */
    public long write(Table table, Path file, String tree, Job job) {
        requireRootName(file);
        var entries = new AtomicLong();
        roots.write(file, writer -> {
            RootWriter.Tree filled = writer.tree(tree, "", table.headings(), RootWriter.Lists.VECTORS);
            table.read().drain(chunk -> {
                job.stopIfCancelled();
                filled.append(chunk);
                job.progress(entries.addAndGet(chunk.size()), 0, "entries");
            });
        });
        job.note("wrote " + entries + " entries of the tree " + tree + " to " + file);
        return entries.get();
    }
}
