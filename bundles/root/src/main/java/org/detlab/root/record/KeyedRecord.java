package org.detlab.root.record;

/** A record as it is stored. Its bytes are positioned after the strings of its key. */
public record KeyedRecord(Key key, Bytes stored, Scratch scratch) {

    /** Returns the uncompressed record, positioned at its payload. */
    public Bytes payload() {
        stored.window(key.keySize(), key.totalSize());
        return stored.remaining() == key.objectSize() ? stored : Blocks.expand(stored, key.objectSize(), scratch);
    }
}
