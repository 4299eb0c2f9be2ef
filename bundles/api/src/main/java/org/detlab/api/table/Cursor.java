package org.detlab.api.table;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** One pass over items that come from a file or are computed on demand. For one thread; close it when done. */
@ConsumerType
public interface Cursor<T> extends AutoCloseable {
    /** Returns the next item, or null at the end. */
    @Nullable
    T next();

    @Override
    default void close() {}

    static <T> Cursor<T> over(List<T> items) {
        Iterator<T> iterator = items.iterator();
        return () -> iterator.hasNext() ? iterator.next() : null;
    }

    /** Returns a cursor over the changed items. Closing it closes this one. */
    default <R> Cursor<R> map(Function<T, R> change) {
        Cursor<T> source = this;
        return new Cursor<>() {
            @Override
            public @Nullable R next() {
                T item = source.next();
                return item == null ? null : change.apply(item);
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }

    /** Returns a cursor over the items of the cursors that are opened for each item. It closes each in turn. */
    default <R> Cursor<R> flatMap(Function<T, Cursor<R>> open) {
        Cursor<T> source = this;
        return new Cursor<>() {
            private Cursor<R> inner = over(List.of());

            @Override
            public @Nullable R next() {
                R item = inner.next();
                while (item == null) {
                    Cursor<R> finished = inner;
                    inner = over(List.of());
                    finished.close();
                    T outer = source.next();
                    if (outer == null) {
                        return null;
                    }
                    inner = open.apply(outer);
                    item = inner.next();
                }
                return item;
            }

            @Override
            public void close() {
                try (source) {
                    inner.close();
                }
            }
        };
    }

    /** Hands over all remaining items, then closes. */
    default void drain(Consumer<T> action) {
        try (Cursor<T> cursor = this) {
            for (T item = cursor.next(); item != null; item = cursor.next()) {
                action.accept(item);
            }
        }
    }
}
