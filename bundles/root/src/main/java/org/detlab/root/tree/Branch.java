package org.detlab.root.tree;

import java.util.List;
import org.detlab.api.table.Column;
import org.detlab.root.record.Source;

/** A branch that holds data. Branches are compared by identity. */
final class Branch {
    private final Baskets baskets;
    private final Decoder decoder;

    Branch(Baskets baskets, Decoder decoder) {
        this.baskets = baskets;
        this.decoder = decoder;
    }

    Baskets baskets() {
        return baskets;
    }

    List<Column> decode(int basket, List<Field> wanted, Source source) {
        return source.withScratch(scratch -> decoder.decode(baskets.read(basket, source, scratch), wanted, source));
    }
}
