package org.detlab.root;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootHistogram;
import org.detlab.api.root.RootKey;
import org.detlab.api.root.RootObject;
import org.detlab.api.root.RootTree;
import org.detlab.root.layout.Layouts;
import org.detlab.root.object.ObjectReader;
import org.detlab.root.object.StreamerInfos;
import org.detlab.root.record.Bytes;
import org.detlab.root.record.Catalog;
import org.detlab.root.record.Directory;
import org.detlab.root.record.Format;
import org.detlab.root.record.Key;
import org.detlab.root.record.Source;
import org.detlab.root.tree.StoredTree;
import org.jspecify.annotations.Nullable;

/** A ROOT file whose top directory has been read. It opens the file anew for each object. */
public final class StoredFile implements RootFile {
    private final Path path;
    private final Catalog catalog;
    private final StreamerInfos infos;
    private @Nullable Layouts layouts;

    private StoredFile(Path path, StreamerInfos infos) {
        this.path = path;
        this.infos = infos;
        this.catalog = new Catalog(path);
    }

    public static StoredFile open(Path path, Job job) {
        return open(path, new StreamerInfos(), job);
    }

    static StoredFile open(Path path, StreamerInfos infos, Job job) {
        var file = new StoredFile(path, infos);
        if (file.isRecovered()) {
            job.warn(Location.of(path), "was never closed, or is cut short; recovered " + file.recovered());
        }
        return file;
    }

    private String recovered() {
        String trees = trees().stream()
                .map(tree -> new Faults()
                        .attempt(() -> tree(tree).entries() + " entries of \"" + tree + "\"")
                        .orElse("nothing of \"" + tree + "\""))
                .collect(Collectors.joining(", "));
        int keys = allKeys().size();
        return keys + (keys == 1 ? " key" : " keys") + " up to its last save, with "
                + (trees.isEmpty() ? "no tree" : trees);
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public boolean isRecovered() {
        return catalog.isRecovered();
    }

    @Override
    public List<RootKey> keys(String directory) {
        return directory.isEmpty()
                ? listed("", catalog.top())
                : listed(directory + "/", catalog.directory(require(directory, "directory", "TDirectory"::equals)));
    }

    private static List<RootKey> listed(String prefix, Directory directory) {
        return directory.keys().stream().map(key -> listed(prefix, key)).toList();
    }

    private static RootKey listed(String prefix, Key key) {
        return new RootKey(
                prefix + key.name(), key.cycle(), key.isDirectory() ? "TDirectory" : key.className(), key.title());
    }

    /** Returns the keys of all directories, the content of each right after it. */
    public List<RootKey> allKeys() {
        List<RootKey> keys = new ArrayList<>();
        collect("", catalog.top(), 0, keys);
        return keys;
    }

    private void collect(String prefix, Directory directory, int depth, List<RootKey> keys) {
        Format.NESTING.check(depth, Location.of(path));
        for (Key key : directory.keys()) {
            keys.add(listed(prefix, key));
            if (key.isDirectory()) {
                collect(prefix + key.name() + "/", catalog.directory(key), depth + 1, keys);
            }
        }
    }

    @Override
    public Optional<RootKey> key(String address) {
        return Optional.ofNullable(catalog.find(address))
                .map(key ->
                        listed(address.substring(0, key.name().contains("/") ? 0 : address.lastIndexOf('/') + 1), key));
    }

    @Override
    public boolean inherits(String className, String base) {
        return className.equals(base) || layouts().inherits(className, base);
    }

    public boolean isTree(String className) {
        return inherits(className, "TTree");
    }

    /** Returns the paths of all trees. */
    public List<String> trees() {
        return paths(this::isTree);
    }

    private List<String> paths(Predicate<String> ofClass) {
        return allKeys().stream()
                .filter(key -> ofClass.test(key.className()))
                .map(RootKey::path)
                .distinct()
                .toList();
    }

    @Override
    public RootTree tree(@Nullable String address) {
        return storedTree(address).table();
    }

    public StoredTree storedTree(@Nullable String address) {
        String name = address != null ? address : onlyTree();
        Key key = require(name, "tree", this::isTree);
        var origin = new StoredTree.Origin(path, name, layouts(), catalog.isOwn(), catalog.looseBaskets(key));
        return new StoredTree(read(key), origin);
    }

    private String onlyTree() {
        List<String> trees = trees();
        if (trees.size() != 1) {
            throw new InputException(
                    Location.of(path),
                    trees.isEmpty() ? "has no tree" : "has several trees; name one of " + String.join(", ", trees));
        }
        return trees.get(0);
    }

    @Override
    public RootHistogram histogram(String address) {
        return Histograms.of(
                read(require(address, "TH1 or TH2 histogram", Histograms::isSupported)), Location.of(path));
    }

    @Override
    public String text(String address) {
        RootObject object = read(require(address, "text", name -> name.equals("TObjString") || name.equals("TNamed")));
        return object.text(object.className().equals("TNamed") ? "fTitle" : "fString");
    }

    @Override
    public RootObject object(String address) {
        return read(require(address, "object", name -> !name.equals("TDirectory")));
    }

    private Key require(String address, String what, Predicate<String> ofClass) {
        Key key = catalog.find(address);
        if (key == null) {
            throw new InputException(
                    Location.of(path), "has no " + what + " \"" + address + "\"" + Names.hint(address, paths(ofClass)));
        }
        if (!ofClass.test(listed("", key).className())) {
            throw new InputException(
                    Location.of(path), "\"" + address + "\" is a " + key.className() + ", and no " + what);
        }
        return key;
    }

    private RootObject read(Key key) {
        // Texts need no layouts, and opening thousands of runs reads little else.
        Layouts needed = key.className().equals("TObjString") ? new Layouts(List.of()) : layouts();
        try (var source = new Source(path)) {
            Bytes in = source.record(key.seek(), "the " + key.className() + " \"" + key.name() + "\"")
                    .payload();
            return new ObjectReader(in, needed).top(key.className());
        }
    }

    private synchronized Layouts layouts() {
        if (layouts == null) {
            try (var source = new Source(path)) {
                layouts = infos.read(source, catalog.layoutsSeek());
            }
        }
        return layouts;
    }
}
