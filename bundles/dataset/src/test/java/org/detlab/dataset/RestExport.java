package org.detlab.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.detlab.root.record.Catalog;
import org.detlab.root.record.Format;
import org.detlab.root.record.Key;

/**
 * A ROOT file with a tree and a {@code TRestDataSet}, put together by the rules of the format. REST did not write it. So it
 * cannot show that REST's members have these names and types, nor that ROOT chooses these forms for them.
 */
final class RestExport {
    private static final int BEGIN = 100;
    private static final int NAME_SIZE_AT = 28;
    private static final int INFOS_SEEK_AT = 37;
    private static final int KEY_LIST_SEEK_IN_DIRECTORY = 26;
    private static final int MEMBER_WISE = 0x4000;
    private static final byte[] TOBJECT = bytes((short) 1, 0, 0);

    private RestExport() {}

    /** The value of the one quantity is a text, or a double as in early versions of REST. */
    static Path write(Bench bench, Object value) throws IOException {
        Path run = bench.run(1, "", 1, 2, 3);
        byte[] file = Files.readAllBytes(run);
        Key tree = requireNonNull(new Catalog(run).find("AnalysisTree"));
        byte[] treeKey = Arrays.copyOfRange(file, (int) tree.seek(), (int) tree.seek() + tree.keySize());

        byte[] object = dataset(value);
        byte[] objectKey = key("TRestDataSet", "spring", file.length, object);
        file = bytes(file, objectKey, object);
        int infosSeek = file.length;
        byte[] infos = infos(value);
        file = bytes(file, key("TList", "StreamerInfo", infosSeek, infos), infos);
        int listSeek = file.length;
        byte[] list = bytes(2, treeKey, objectKey);
        ByteBuffer whole = ByteBuffer.wrap(bytes(file, key("TFile", "rest.root", listSeek, list), list));
        whole.putInt(INFOS_SEEK_AT, infosSeek);
        whole.putInt(BEGIN + whole.getInt(NAME_SIZE_AT) + KEY_LIST_SEEK_IN_DIRECTORY, listSeek);
        return Files.write(bench.folder.resolve("rest.root"), whole.array());
    }

    private static byte[] dataset(Object value) {
        byte[] quantity = headed(
                1,
                headed(9, "[gas::fGain]"),
                headed(9, "max"),
                headed(9, "Of the gas."),
                value instanceof String ? headed(9, value) : value);
        byte[] quantities = headed(MEMBER_WISE | 9, (short) 0, 0x1234, 1, headed(9, "Gain"), quantity);
        byte[] metadata = headed(9, named("spring"));
        byte[] files = headed(9, 2, "data/R1.root", "data/R2.root");
        return headed(
                3, metadata, headed(9, "data/R*.root"), quantities, 0, 600.0, files, 1000.0, 9000.0, new byte[] {1});
    }

    /** Like many of REST's files, it lacks the infos of ROOT's own classes and of the pair. */
    private static byte[] infos(Object value) {
        byte[] metadata = info("TRestMetadata", 9, base("TNamed", 1));
        byte[] quantity = info(
                "RelevantQuantity",
                1,
                string("metadata"),
                string("strategy"),
                string("description"),
                value instanceof String ? string("value") : number("value"));
        byte[] dataset = info(
                "TRestDataSet",
                3,
                base("TRestMetadata", 9),
                string("fFilePattern"),
                container("fQuantity", "map<string,RelevantQuantity>"),
                pointer("TStreamerObjectPointer", headed(2, element("fCut", 64, "TRestCut*"))),
                number("fTotalDuration"),
                container("fFileSelection", "vector<string>"),
                number("fStartTime"),
                number("fEndTime"),
                pointer("TStreamerBasicType", headed(2, element("fMergedDataset", 18, "bool"))));
        return headed(5, TOBJECT, "", 3, metadata, "", quantity, "", dataset, "");
    }

    private static byte[] info(String className, int version, Object... elements) {
        byte[] array = pointer("TObjArray", headed(3, TOBJECT, "", elements.length, 0, bytes(elements)));
        return pointer("TStreamerInfo", headed(9, named(className), 0, version, array));
    }

    private static byte[] base(String className, int version) {
        return pointer("TStreamerBase", headed(3, element(className, 0, "BASE"), version));
    }

    private static byte[] number(String name) {
        return pointer("TStreamerBasicType", headed(2, element(name, 8, "double")));
    }

    private static byte[] string(String name) {
        return pointer("TStreamerSTLstring", headed(2, headed(3, element(name, 500, "string"), 365, 365)));
    }

    private static byte[] container(String name, String type) {
        return pointer("TStreamerSTL", headed(3, element(name, 500, type), type.startsWith("map") ? 4 : 1, 61));
    }

    private static byte[] element(String name, int code, String type) {
        return headed(4, named(name), code, new byte[8 * Integer.BYTES], type);
    }

    private static byte[] named(String name) {
        return headed(1, TOBJECT, name, "");
    }

    private static byte[] key(String className, String name, int seek, byte[] payload) {
        byte[] strings = bytes(className, name, "");
        int size = 26 + strings.length;
        return bytes(
                size + payload.length, (short) 4, payload.length, 0, (short) size, (short) 1, seek, BEGIN, strings);
    }

    private static byte[] pointer(String className, byte[] object) {
        return counted(bytes(Format.NEW_CLASS, (className + "\0").getBytes(UTF_8), object));
    }

    private static byte[] headed(int version, Object... parts) {
        return counted(bytes((short) version, bytes(parts)));
    }

    private static byte[] counted(byte[] content) {
        return bytes(Format.BYTE_COUNT | content.length, content);
    }

    private static byte[] bytes(Object... parts) {
        ByteBuffer out = ByteBuffer.allocate(1 << 15);
        for (Object part : parts) {
            if (part instanceof byte[] array) {
                out.put(array);
            } else if (part instanceof String text) {
                out.put((byte) text.length()).put(text.getBytes(UTF_8));
            } else if (part instanceof Short value) {
                out.putShort(value);
            } else if (part instanceof Double value) {
                out.putDouble(value);
            } else {
                out.putInt((Integer) part);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
