package org.detlab.root.object;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.detlab.api.root.RootObject;
import org.detlab.root.layout.Element;
import org.detlab.root.layout.Layout;
import org.detlab.root.layout.Layouts;
import org.detlab.root.record.Key;
import org.detlab.root.record.KeyedRecord;
import org.detlab.root.record.Source;

/** Reads the layouts that files store. The runs of a dataset all store the same, so it keeps the last few. Thread-safe. */
public final class StreamerInfos {
    private static final int MOST_KEPT = 16;
    private static final int LARGEST_KEPT = 1 << 20;

    private final Map<Content, Layouts> recent = new ConcurrentHashMap<>();

    /** A record without its place and date. References in it count from the start of its key. */
    private record Content(int keySize, int objectSize, ByteBuffer stored) {}

    public Layouts read(Source source, long seek) {
        if (seek == 0) {
            return new Layouts(List.of());
        }
        KeyedRecord record = source.record(seek, "the list of streamer infos");
        Key key = record.key();
        if (key.objectSize() > LARGEST_KEPT) {
            return new Layouts(parse(record));
        }
        if (recent.size() >= MOST_KEPT) {
            recent.clear();
        }
        var stored = ByteBuffer.wrap(record.stored().array(), key.keySize(), key.totalSize() - key.keySize());
        return recent.computeIfAbsent(
                new Content(key.keySize(), key.objectSize(), stored), unused -> new Layouts(parse(record)));
    }

    public static List<Layout> parse(KeyedRecord record) {
        List<?> items = (List<?>) new ObjectReader(record.payload(), new Layouts(List.of()))
                .top("TList")
                .value("items");
        return requireNonNull(items).stream()
                .filter(item ->
                        item instanceof RootObject info && info.className().equals("TStreamerInfo"))
                .map(info -> layout((RootObject) info))
                .toList();
    }

    private static Layout layout(RootObject info) {
        return new Layout(
                info.text("fName"),
                (int) info.whole("fClassVersion"),
                (int) info.whole("fCheckSum"),
                info.objects("fElements").stream().map(StreamerInfos::element).toList());
    }

    private static Element element(RootObject element) {
        return new Element(
                element.className(),
                element.text("fName"),
                element.text("fTitle"),
                (int) element.whole("fType"),
                element.text("fTypeName"),
                (int) element.whole("fArrayLength"),
                element.has("fCountName") ? element.text("fCountName") : "",
                element.has("fBaseVersion") ? (int) element.whole("fBaseVersion") : 0);
    }
}
