package org.detlab.root;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.detlab.api.Job;
import org.detlab.api.OutputFile;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootFiles;
import org.detlab.api.root.RootWriter;
import org.detlab.root.object.StreamerInfos;
import org.detlab.root.record.Source;
import org.detlab.root.write.FileWriter;
import org.osgi.service.component.annotations.Component;

/** Reads and writes ROOT files. */
@Component
public final class RootFileService implements RootFiles {
    private final StreamerInfos infos = new StreamerInfos();

    @Override
    public boolean isRootFile(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return false;
        }
        try (var source = new Source(file)) {
            return source.startsLikeRoot();
        }
    }

    @Override
    public RootFile open(Path file, Job job) {
        return StoredFile.open(file, infos, job);
    }

    @Override
    public RootWriter create(Path file) {
        return FileWriter.create(file, file);
    }

    @Override
    public void write(Path file, Consumer<RootWriter> content) {
        OutputFile.write(file, temporary -> {
            try (RootWriter writer = FileWriter.create(temporary, file)) {
                content.accept(writer);
                writer.finish();
            }
        });
    }
}
