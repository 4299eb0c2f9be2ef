package org.detlab.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Rotation;
import org.detlab.api.space.Vec3;

/** Collects modules, and refuses each one that no detector can hold. */
final class ModuleList {
    private static final double ORTHONORMAL = 1e-3;

    /** Beyond this many mm a double no longer resolves a micrometre. */
    private static final double LARGEST = 1e12;

    private final List<Surface> modules = new ArrayList<>();
    private final Set<Long> numbers = new HashSet<>();
    private final Set<Long> geometryIds = new HashSet<>();

    /** While each id is above the last, none can be there twice, and the sets stay empty. */
    private boolean rising = true;

    /** Checks modules, and returns them in the order of their ids. */
    static List<Surface> checked(List<Surface> modules) {
        var list = new ModuleList();
        modules.forEach(list::add);
        return list.sorted();
    }

    void add(Surface module) {
        GeometryId id = module.id();
        if (!id.isModule()) {
            throw new InputException(id + " is no module; a module_id is above 0");
        }
        requireSound(module);
        if (rising
                && !modules.isEmpty()
                && !follows(id, modules.get(modules.size() - 1).id())) {
            rising = false;
            modules.forEach(earlier -> requireNew(earlier.id()));
        }
        if (!rising) {
            requireNew(id);
        }
        modules.add(module);
    }

    private static boolean follows(GeometryId id, GeometryId last) {
        return Long.compareUnsigned(number(id), number(last)) > 0 && Long.compareUnsigned(id.bits(), last.bits()) > 0;
    }

    private static long number(GeometryId id) {
        return GeometryId.of(id.volume(), id.layer(), id.module()).bits();
    }

    private void requireNew(GeometryId id) {
        if (!numbers.add(scrambled(number(id)))) {
            throw new InputException(id + " is given twice; each module needs its own ids");
        }
        if (!geometryIds.add(scrambled(id.bits()))) {
            throw new InputException("the geometry_id " + Long.toUnsignedString(id.bits()) + " is given twice; " + id
                    + " needs its own");
        }
    }

    static void requireSound(Surface surface) {
        Rotation axes = surface.frame().rotation();
        double error =
                Math.max(error(axes.u(), axes.v()), Math.max(error(axes.v(), axes.w()), error(axes.w(), axes.u())));
        if (!(error <= ORTHONORMAL)) {
            throw new InputException("the axes (rot_xu … rot_zw) of " + surface.id()
                    + " are no rotation: they miss being orthonormal by " + Numbers.text(error, 2)
                    + ", and at most 0.001 is allowed");
        }
        if (!surface.bounds().hasArea()) {
            throw new InputException("the bounds of " + surface.id() + " enclose no area: " + surface.bounds());
        }
        if (!(surface.frame().translation().length() < LARGEST
                && surface.thickness() >= 0
                && surface.thickness() < LARGEST)) {
            throw new InputException(surface.id() + " needs a finite place, and a thickness of 0 or more, both below "
                    + Numbers.text(LARGEST) + " mm");
        }
        for (double parameter : surface.bounds().parameters()) {
            if (!(Math.abs(parameter) < LARGEST)) {
                throw new InputException("the bounds of " + surface.id() + " have the parameter "
                        + Numbers.text(parameter) + ", which must be below " + Numbers.text(LARGEST));
            }
        }
    }

    int size() {
        return modules.size();
    }

    List<Surface> sorted() {
        if (modules.isEmpty()) {
            throw new InputException("there are no modules; at least one with a module_id above 0 is needed");
        }
        return rising
                ? List.copyOf(modules)
                : modules.stream().sorted(Comparator.comparing(Surface::id)).toList();
    }

    private static double error(Vec3 axis, Vec3 next) {
        return Math.max(Math.abs(axis.dot(axis) - 1), Math.abs(axis.dot(next)));
    }

    // The fields of an id cancel in Long's hash code; an odd factor keeps ids distinct and spreads them.
    private static long scrambled(long bits) {
        return bits * 0x9E3779B97F4A7C15L;
    }
}
