package org.detlab.run.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Names;
import org.detlab.api.config.Element;
import org.detlab.api.config.Rml;
import org.detlab.api.config.Setting;
import org.detlab.api.root.RootFiles;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.store.RunFile;

/** Lets {@code addMetadata} take a section from one of detlab's run files, which keep it as RML and not as an object. */
public final class SavedSections {
    private final Whiteboard whiteboard;
    private final Job job;
    private final List<Rml.Document> opened = new ArrayList<>();

    public SavedSections(Whiteboard whiteboard, Job job) {
        this.whiteboard = whiteboard;
        this.job = job;
    }

    /** Returns the section that an {@code addMetadata} names in such a file, and any other element as it is. */
    public Element resolve(Element element) {
        return element.setting("file")
                .filter(name -> element.tag().equals("addMetadata"))
                .flatMap(name -> element.findFile(name.text().strip()))
                .flatMap(file -> whiteboard
                        .find(RootFiles.class)
                        .filter(root -> root.isRootFile(file))
                        .flatMap(root -> RunFile.find(root.open(file, job), job)))
                .map(run -> section(run, element))
                .orElse(element);
    }

    /** Returns the files that those sections have read so far. */
    public Stream<Path> foundFiles() {
        return opened.stream().flatMap(document -> document.foundFiles().stream());
    }

    private Element section(RunFile run, Element asking) {
        Rml.Document document = parse(run);
        opened.add(document);
        String wanted = asking.name().isEmpty()
                ? asking.setting("type").map(Setting::text).orElse("")
                : asking.name();
        List<Element> saved = document.choose("TRestRun").children().stream()
                .filter(child -> child.tag().startsWith("TRest"))
                .toList();
        return saved.stream()
                .filter(section -> wanted.equals(asking.name().isEmpty() ? section.type() : section.name()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        asking.location(),
                        run.file() + " holds no section \"" + wanted + "\""
                                + Names.hint(
                                        wanted,
                                        saved.stream().map(Element::name).toList())));
    }

    private Rml.Document parse(RunFile run) {
        try {
            Path copy = Files.createTempFile("detlab-saved-", ".rml");
            try {
                return whiteboard.need(Rml.class).read(Files.writeString(copy, run.configuration()), Map.of(), job);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
