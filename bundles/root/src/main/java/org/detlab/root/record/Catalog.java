package org.detlab.root.record;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.jspecify.annotations.Nullable;

/** The header and the directories of a file. Subdirectories are read when they are first needed. Thread-safe. */
public final class Catalog {
    private static final int HEADER_SIZE = 75;

    private final Path path;
    private final boolean own;
    private final long layoutsSeek;
    private final Directory top;
    private final @Nullable Recovery recovery;
    private final IdentityHashMap<Key, Directory> subdirectories = new IdentityHashMap<>();
    private final Set<Long> visited = new HashSet<>();

    public Catalog(Path path) {
        this.path = path;
        try (var source = new Source(path)) {
            if (Files.isDirectory(path) || !source.startsLikeRoot()) {
                throw new InputException(source.location(), "is not a ROOT file: it does not start with \"root\"");
            }
            Bytes header = source.readUpTo(0, HEADER_SIZE, "the header");
            header.skip(4);
            boolean large = header.i32() >= Format.LARGE_FILE_VERSION;
            long begin = header.i32();
            header.skip(large ? 24 : 16); // the end and the free list
            int nameSize = header.i32();
            header.skip(5); // seek width and compression
            long storedLayoutsSeek = header.seek(large);

            KeyedRecord first = source.record(begin, "the top directory");
            own = isOwnTitle(first.key().title(), source.location());
            long keyListSeek = Directory.keyListSeek(
                    first.stored().window(nameSize, first.key().totalSize()));
            recovery = source.holdsRecord(keyListSeek) ? null : new Recovery(source, begin, own);
            top = recovery == null ? Directory.read(source, keyListSeek) : recovery.directory(begin);
            layoutsSeek = recovery == null ? storedLayoutsSeek : recovery.layoutsSeek();
            if (recovery != null && top.keys().isEmpty()) {
                throw new InputException(
                        source.location(),
                        "was never closed or is cut short at byte " + source.length() + ", before anything was saved");
            }
        }
    }

    private static boolean isOwnTitle(String title, Location file) {
        boolean own = title.startsWith(Format.OWN_TITLE_START);
        if (own && !title.equals(Format.OWN_TITLE)) {
            throw new InputException(
                    file,
                    "is a ROOT file of detlab's format " + title.substring(Format.OWN_TITLE_START.length())
                            + ", but this detlab reads format " + Format.OWN_VERSION + "; use a newer detlab");
        }
        return own;
    }

    /** Tells whether detlab wrote the file. */
    public boolean isOwn() {
        return own;
    }

    public boolean isRecovered() {
        return recovery != null;
    }

    /** Returns the seek of the streamer infos, or 0 if there are none. */
    public long layoutsSeek() {
        return layoutsSeek;
    }

    /** Returns, for each branch, the baskets that were saved after the record of a tree. */
    public Map<String, List<Recovery.LooseBasket>> looseBaskets(Key tree) {
        return recovery == null ? Map.of() : recovery.looseBaskets(tree);
    }

    public Directory top() {
        return top;
    }

    public synchronized Directory directory(Key key) {
        return subdirectories.computeIfAbsent(key, this::read);
    }

    private Directory read(Key key) {
        try (var source = new Source(path)) {
            Bytes in = source.record(key.seek(), "the directory \"" + key.name() + "\"")
                    .payload();
            Directory directory =
                    recovery != null ? recovery.directory(key.seek()) : listed(source, Directory.keyListSeek(in));
            if (!visited.add(key.seek())) {
                throw in.damaged("it is listed twice, or within itself");
            }
            return directory;
        }
    }

    private static Directory listed(Source source, long keyListSeek) {
        return keyListSeek == 0 ? new Directory(List.of()) : Directory.read(source, keyListSeek);
    }

    public @Nullable Key find(String address) {
        Directory directory = top;
        String rest = address.startsWith("/") ? address.substring(1) : address;
        for (int depth = 0; ; depth++) {
            Format.NESTING.check(depth, Location.of(path));
            Key whole = directory.find(rest);
            int slash = rest.indexOf('/');
            if (whole != null || slash < 0) {
                return whole;
            }
            Key step = directory.find(rest.substring(0, slash));
            if (step == null || !step.isDirectory()) {
                return null;
            }
            directory = directory(step);
            rest = rest.substring(slash + 1);
        }
    }
}
