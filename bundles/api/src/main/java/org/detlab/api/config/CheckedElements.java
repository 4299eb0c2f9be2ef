package org.detlab.api.config;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The elements of one tag in one parent, with all their values in one array. Only {@link SchemaReader} fills it. */
final class CheckedElements extends AbstractList<Settings> implements RandomAccess {
    final Schema schema;
    final Key<?>[] keys;
    /** For each element, the user's value of each key. */
    final @Nullable Object[] values;

    private final Element[] elements;
    private final List<Map<String, CheckedElements>> children = new ArrayList<>();
    private int size;

    CheckedElements(Schema schema, Key<?>[] keys, int capacity) {
        this.schema = schema;
        this.keys = keys;
        this.values = new Object[capacity * keys.length];
        this.elements = new Element[capacity];
    }

    /** Adds an element, and returns where its values start. */
    int append(Element element) {
        elements[size] = element;
        return size++ * keys.length;
    }

    void setChildrenOfLast(Map<String, CheckedElements> byTag) {
        while (children.size() < size - 1) {
            children.add(Map.of());
        }
        children.add(byTag);
    }

    Element element(int index) {
        return elements[index];
    }

    List<Settings> children(int index, String tag) {
        List<Settings> found = index < children.size() ? children.get(index).get(tag) : null;
        return found == null ? List.of() : found;
    }

    @Override
    public Settings get(int index) {
        return new Settings(this, Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
