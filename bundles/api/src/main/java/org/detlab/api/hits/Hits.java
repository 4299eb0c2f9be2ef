package org.detlab.api.hits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Limit;
import org.detlab.api.space.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The hits of one event, in order, as columns. Immutable: an edit returns new hits. A coordinate that a hit's type does
 * not know is NaN. Selections and statistics compose:
 *
 * <pre>hits.within(Volume.cylinder(from, to, radius)).totalEnergy()</pre>
 */
public final class Hits implements Iterable<Hit> {
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] energy;
    private final double[] time;
    private final HitType[] type;
    private final Set<HitType> present;

    private Hits(
            double[] x, double[] y, double[] z, double[] energy, double[] time, HitType[] type, Set<HitType> present) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.energy = energy;
        this.time = time;
        this.type = type;
        this.present = present;
    }

    /** Starts with room for so many hits; it grows as needed. */
    public static Builder builder(int expected) {
        return new Builder(expected);
    }

    public static Hits of(Hit... hits) {
        Builder all = builder(hits.length);
        Arrays.stream(hits).forEach(all::add);
        return all.build();
    }

    /** Returns the most hits that a reader or a generator may put into one event. */
    public static Limit limit() {
        return Limit.of("event.hits", 2_000_000, "hits in one event");
    }

    public int size() {
        return type.length;
    }

    public boolean isEmpty() {
        return type.length == 0;
    }

    public double x(int hit) {
        return x[hit];
    }

    public double y(int hit) {
        return y[hit];
    }

    public double z(int hit) {
        return z[hit];
    }

    public Vec3 position(int hit) {
        return new Vec3(x[hit], y[hit], z[hit]);
    }

    public double energy(int hit) {
        return energy[hit];
    }

    public double time(int hit) {
        return time[hit];
    }

    public HitType type(int hit) {
        return type[hit];
    }

    /** Returns one hit as a value. A number that does not exist is refused. */
    public Hit get(int hit) {
        requireHit(hit);
        return new Hit(x[hit], y[hit], z[hit], energy[hit], time[hit], type[hit]);
    }

    @Override
    public Iterator<Hit> iterator() {
        return IntStream.range(0, size()).mapToObj(this::get).iterator();
    }

    /** Returns a copy of the column x, y or z (axis 0, 1 or 2). */
    public double[] coordinates(int axis) {
        return List.of(x, y, z).get(axis).clone();
    }

    public double[] energies() {
        return energy.clone();
    }

    public double[] times() {
        return time.clone();
    }

    public HitType[] types() {
        return type.clone();
    }

    /** Tells, without a search, whether any hit is of a type. */
    public boolean has(HitType wanted) {
        return present.contains(wanted);
    }

    /** Returns the type that all hits share, NONE if there are no hits, and nothing if they differ. */
    public Optional<HitType> sharedType() {
        return present.size() > 1 ? Optional.empty() : Optional.of(isEmpty() ? HitType.NONE : type[0]);
    }

    /** Returns the first position minus the second, with 0 for each coordinate that either lacks. */
    public Vec3 difference(int first, int second) {
        return new Vec3(Hit.gap(x[first], x[second]), Hit.gap(y[first], y[second]), Hit.gap(z[first], z[second]));
    }

    public double squaredDistance(int first, int second) {
        return squaredDistance(first, x[second], y[second], z[second]);
    }

    /** Returns the squared distance from a hit to a point, over the coordinates that both know. */
    public double squaredDistance(int hit, double toX, double toY, double toZ) {
        double dx = Hit.gap(x[hit], toX);
        double dy = Hit.gap(y[hit], toY);
        double dz = Hit.gap(z[hit], toZ);
        return dx * dx + dy * dy + dz * dz;
    }

    public double distance(int first, int second) {
        return Math.sqrt(squaredDistance(first, second));
    }

    /** Returns the energy sum of all but the VETO hits. */
    public double totalEnergy() {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += type[i] == HitType.VETO ? 0 : energy[i];
        }
        return sum;
    }

    public HitStatistics statistics() {
        return HitStatistics.of(withoutVeto());
    }

    /** Returns the hits with these numbers, in that order. */
    public Hits pick(int... numbers) {
        Builder picked = builder(numbers.length);
        for (int hit : numbers) {
            picked.add(this, hit);
        }
        return picked.build();
    }

    /** Returns the hits whose numbers pass a test. */
    public Hits filter(IntPredicate keeps) {
        int[] kept = new int[size()];
        int count = 0;
        for (int hit = 0; hit < kept.length; hit++) {
            if (keeps.test(hit)) {
                kept[count++] = hit;
            }
        }
        return count == size() ? this : pick(Arrays.copyOf(kept, count));
    }

    public Hits withoutVeto() {
        return has(HitType.VETO) ? filter(hit -> type[hit] != HitType.VETO) : this;
    }

    public Hits within(Volume volume) {
        return filter(hit -> volume.contains(get(hit)));
    }

    /** Replaces one hit: {@code hits.with(3, hits.get(3).translated(shift))}. */
    public Hits with(int number, Hit replacement) {
        requireHit(number);
        Builder made = builder(size());
        for (int hit = 0; hit < size(); hit++) {
            made.add(hit == number ? replacement : get(hit));
        }
        return made.build();
    }

    public Hits without(int number) {
        requireHit(number);
        return filter(hit -> hit != number);
    }

    public Hits swapped(int first, int second) {
        return with(first, get(second)).with(second, get(first));
    }

    /** Merges the second hit into the first, as {@link Hit#mergedWith} does, and removes it. */
    public Hits merged(int first, int second) {
        if (first == second) {
            throw new InputException("hit " + first + " cannot be merged with itself");
        }
        return with(first, get(first).mergedWith(get(second))).without(second);
    }

    /** Sorts, by a {@link HitOrder} for example. Hits that tie keep their order. */
    public Hits sorted(Comparator<Hit> order) {
        return of(IntStream.range(0, size()).mapToObj(this::get).sorted(order).toArray(Hit[]::new));
    }

    /** Shifts the known coordinates of all but the VETO hits. */
    public Hits translated(Vec3 shift) {
        return new Hits(
                shifted(x, shift.x()), shifted(y, shift.y()), shifted(z, shift.z()), energy, time, type, present);
    }

    /** Moves the XYZ hits. The others stay where they are. */
    public Hits moved(Motion motion) {
        var moved = new Hits(x.clone(), y.clone(), z.clone(), energy, time, type, present);
        for (int hit = 0; hit < size(); hit++) {
            if (type[hit] == HitType.XYZ) {
                Vec3 place = motion.apply(position(hit));
                moved.x[hit] = place.x();
                moved.y[hit] = place.y();
                moved.z[hit] = place.z();
            }
        }
        return moved;
    }

    /** Multiplies the energies of the hits of some types. */
    public Hits scaled(double factor, Predicate<HitType> applies) {
        double[] scaled = new double[size()];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = applies.test(type[i]) ? energy[i] * factor : energy[i];
        }
        return new Hits(x, y, z, scaled, time, type, present);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hits hits && Arrays.deepEquals(columns(), hits.columns());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(columns());
    }

    @Override
    public String toString() {
        return size() + " hits";
    }

    private Object[] columns() {
        return new Object[] {x, y, z, energy, time, type};
    }

    private void requireHit(int hit) {
        if (hit < 0 || hit >= size()) {
            throw new InputException("there is no hit " + hit
                    + (isEmpty() ? "; there are no hits" : "; the hits are numbered 0 to " + (size() - 1)));
        }
    }

    private double[] shifted(double[] column, double shift) {
        double[] shifted = new double[column.length];
        for (int hit = 0; hit < shifted.length; hit++) {
            shifted[hit] = type[hit] == HitType.VETO ? column[hit] : column[hit] + shift;
        }
        return shifted;
    }

    /** Collects hits. For one thread. */
    public static final class Builder {
        private int size;
        private final EnumSet<HitType> present = EnumSet.noneOf(HitType.class);
        private double[] x;
        private double[] y;
        private double[] z;
        private double[] energy;
        private double[] time;
        private HitType[] type;

        private Builder(int expected) {
            x = new double[expected];
            y = new double[expected];
            z = new double[expected];
            energy = new double[expected];
            time = new double[expected];
            type = new HitType[expected];
        }

        /** Adds a hit. Whatever is given for a coordinate that its type does not know becomes NaN. */
        public Builder add(double x, double y, double z, double energy, double time, HitType type) {
            if (size == this.x.length) {
                reserve(2 * size + 8);
            }
            this.x[size] = type.knows(0) ? x : Double.NaN;
            this.y[size] = type.knows(1) ? y : Double.NaN;
            this.z[size] = type.knows(2) ? z : Double.NaN;
            this.energy[size] = energy;
            this.time[size] = time;
            this.type[size++] = type;
            present.add(type);
            return this;
        }

        public Builder add(Hit hit) {
            return add(hit.x(), hit.y(), hit.z(), hit.energy(), hit.time(), hit.type());
        }

        /** Adds a hit of another event. */
        public Builder add(Hits from, int hit) {
            return add(from.x[hit], from.y[hit], from.z[hit], from.energy[hit], from.time[hit], from.type[hit]);
        }

        public Builder addAll(Hits from) {
            for (int hit = 0; hit < from.size(); hit++) {
                add(from, hit);
            }
            return this;
        }

        public Builder clear() {
            size = 0;
            present.clear();
            reserve(0);
            return this;
        }

        public int size() {
            return size;
        }

        public Hits build() {
            // Full arrays can be shared: the next add or clear replaces them before it writes.
            if (size < x.length) {
                reserve(size);
            }
            return new Hits(x, y, z, energy, time, type, present.clone());
        }

        private void reserve(int room) {
            x = Arrays.copyOf(x, room);
            y = Arrays.copyOf(y, room);
            z = Arrays.copyOf(z, room);
            energy = Arrays.copyOf(energy, room);
            time = Arrays.copyOf(time, room);
            type = Arrays.copyOf(type, room);
        }
    }
}
