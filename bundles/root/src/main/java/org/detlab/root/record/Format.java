package org.detlab.root.record;

import org.detlab.api.Limit;
import org.detlab.api.table.Scalar;

/** The constants of the format that reader and writer share, and the limits on what a file may ask for. */
public final class Format {
    public static final int MAGIC = 0x726f6f74;
    public static final int LARGE_FILE_VERSION = 1_000_000;
    public static final int LARGE_RECORD_VERSION = 1000;
    public static final int BYTE_COUNT = 0x40000000;
    public static final int NEW_CLASS = 0xffffffff;
    public static final int CLASS_REFERENCE = 0x80000000;
    /** A reference is a position plus this. */
    public static final int REFERENCE_OFFSET = 2;

    public static final String LAYOUTS_KEY = "StreamerInfo";
    /** The version of what detlab adds to ROOT's format: the marks of saves, the counters of lists, a table's texts. */
    static final int OWN_VERSION = 1;

    static final String OWN_TITLE_START = "Written by detlab, format ";

    /** The title of the files that detlab writes. */
    public static final String OWN_TITLE = OWN_TITLE_START + OWN_VERSION;
    /** The name of the record that ends each save. */
    public static final String SAVE_KEY = "detlab.save";

    public static final Limit RECORD_SIZE = Limit.of("root.record", 1L << 30, "bytes in one ROOT record");
    public static final Limit NESTING = Limit.of("root.depth", 500, "levels of nesting in a ROOT file");

    private Format() {}

    /** Returns the bytes that one number takes. */
    public static int width(Scalar scalar) {
        return switch (scalar) {
            case BOOL, INT8, UINT8, STRING -> 1;
            case INT16, UINT16 -> 2;
            case INT32, UINT32, FLOAT32 -> 4;
            case INT64, UINT64, FLOAT64 -> 8;
        };
    }
}
