package org.detlab.root.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.root.RootObject;
import org.detlab.root.object.KeptBasket;
import org.detlab.root.record.Bytes;
import org.detlab.root.record.Recovery;
import org.detlab.root.record.Scratch;
import org.detlab.root.record.Source;

/** Where the baskets of one branch are, and which entries each holds. */
final class Baskets {
    private final Location file;
    private final String branch;
    private final long[] seeks;
    private final long[] firstEntries;
    private final Map<Integer, KeptBasket> kept = new HashMap<>();
    private final double bytesPerEntry;
    private int count;

    Baskets(RootObject stored, List<Recovery.LooseBasket> loose, Location file, String tree) {
        this.file = file;
        this.branch = "the branch \"" + stored.text("fName") + "\" of the tree \"" + tree + "\"";
        double[] storedSeeks = stored.numbers("fBasketSeek");
        double[] storedFirsts = stored.numbers("fBasketEntry");
        long written = stored.whole("fWriteBasket");
        if (written < 0 || written > Math.min(storedSeeks.length, storedFirsts.length)) {
            throw damaged("it claims " + written + " baskets");
        }
        seeks = new long[(int) written + 1 + loose.size()];
        firstEntries = new long[seeks.length + 1];
        List<?> inside = stored.value("fBaskets") instanceof List<?> list ? list : List.of();
        long entries = stored.whole("fEntries");
        for (int k = 0; k <= written; k++) {
            long seek = k < written ? (long) storedSeeks[k] : 0;
            if (seek == 0 && k < inside.size() && inside.get(k) instanceof KeptBasket basket && basket.entries() > 0) {
                kept.put(k, basket);
                add(0, k < written ? (long) storedFirsts[k] : entries - basket.entries());
            } else if (k < written) {
                add(seek, (long) storedFirsts[k]);
            }
        }
        bytesPerEntry = stored.number("fTotBytes") / (double) Math.max(entries, 1);
        for (Recovery.LooseBasket basket : loose) {
            add(basket.seek(), entries);
            entries += basket.entries();
        }
        firstEntries[count] = count == 0 ? 0 : entries;
        for (int k = 0; k < count; k++) {
            if (firstEntries[0] != 0 || firstEntries[k] > firstEntries[k + 1]) {
                throw damaged("its baskets are out of order");
            }
        }
    }

    private void add(long seek, long firstEntry) {
        seeks[count] = seek;
        firstEntries[count++] = firstEntry;
    }

    long entries() {
        return firstEntries[count];
    }

    double bytesPerEntry() {
        return bytesPerEntry;
    }

    /** Returns the first entry of a basket, or after the last basket the number of entries. */
    long firstEntry(int basket) {
        return firstEntries[basket];
    }

    /** Returns the basket that holds an entry. */
    int holding(long entry) {
        if (entry >= entries()) {
            throw damaged("it has only " + entries() + " entries, fewer than the tree");
        }
        int found = Arrays.binarySearch(firstEntries, 0, count, entry);
        int basket = found >= 0 ? found : -found - 2;
        while (firstEntries[basket + 1] <= entry) {
            basket++;
        }
        return basket;
    }

    Basket read(int index, Source source, Scratch scratch) {
        String what = "basket " + index + " of " + branch;
        KeptBasket inside = kept.get(index);
        Basket basket = inside == null
                ? Basket.stored(source.record(seeks[index], what, scratch), firstEntries[index])
                : Basket.of(
                        new Bytes(inside.buffer(), file, what).window(inside.keySize(), inside.buffer().length),
                        firstEntries[index],
                        inside.entries(),
                        inside.starts());
        long expected = firstEntries[index + 1] - firstEntries[index];
        if (basket.entries() < expected || (basket.entries() > expected && index < count - 1)) {
            throw basket.in().damaged("it has " + basket.entries() + " entries, but its branch says " + expected);
        }
        return basket;
    }

    private InputException damaged(String what) {
        return new InputException(file, branch + " is damaged: " + what);
    }
}
