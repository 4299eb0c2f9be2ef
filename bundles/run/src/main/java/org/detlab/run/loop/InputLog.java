package org.detlab.run.loop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.detlab.api.Job;
import org.detlab.run.store.History;
import org.detlab.run.store.RunRecord.Source;

/** What a run file keeps of the files that were read: their checksums, and the history and times of the inputs. */
final class InputLog {
    private final List<Source> sources = new ArrayList<>();
    private final List<Source> namedFiles = new ArrayList<>();
    private final List<History> histories = new ArrayList<>();
    private double start = Double.POSITIVE_INFINITY;
    private double end = Double.NEGATIVE_INFINITY;

    void add(OpenInput input, Job job) {
        sources.add(input.file()
                .map(file -> Source.of(file, job))
                .orElseGet(() -> new Source(input.input().location().file(), 0, "")));
        input.run().ifPresent(run -> {
            histories.add(History.after(run));
            start = Math.min(start, run.header().start());
            end = Math.max(end, run.header().end());
        });
    }

    void addNamed(Path file, Job job) {
        namedFiles.add(Source.of(file, job));
    }

    List<Source> namedFiles() {
        return List.copyOf(namedFiles);
    }

    List<Source> sources() {
        return List.copyOf(sources);
    }

    History history() {
        return History.joined(histories);
    }

    double startOr(double clock) {
        return histories.isEmpty() ? clock : start;
    }

    double endOr(double clock) {
        return histories.isEmpty() ? clock : end;
    }
}
