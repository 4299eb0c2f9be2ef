package org.detlab.root.record;

/** The arrays of a record as stored and as expanded. Used for one basket after another, they stay in the cache. */
public final class Scratch {
    private byte[] stored = {};
    private byte[] expanded = {};

    Scratch() {}

    byte[] forStored(int size) {
        stored = atLeast(size, stored);
        return stored;
    }

    byte[] forExpanded(int size) {
        expanded = atLeast(size, expanded);
        return expanded;
    }

    private static byte[] atLeast(int size, byte[] array) {
        return size <= array.length ? array : new byte[size];
    }
}
