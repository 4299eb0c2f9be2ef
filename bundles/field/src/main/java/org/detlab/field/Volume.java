package org.detlab.field;

import java.util.List;
import java.util.function.Supplier;
import org.detlab.api.InputException;
import org.detlab.api.Numbers;
import org.detlab.api.field.BufferGas;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.FieldVolume;
import org.detlab.api.field.Region;
import org.detlab.api.space.Vec3;
import org.detlab.field.map.FieldMap;
import org.detlab.field.map.NodeAxis;
import org.detlab.field.map.VolumeCursor;
import org.jspecify.annotations.Nullable;

/**
 * A volume with what fills it.
 *
 * @param position where the map's origin is
 */
record Volume(
        FieldVolume description, Vec3 position, @Nullable FieldMap map, Supplier<FieldCursor> cursors) {
    static Volume constant(FieldVolume description) {
        return new Volume(description, description.region().center(), null, () -> new VolumeCursor(description));
    }

    /** Returns a volume that a map fills. An rz map is always a cylinder. */
    static Volume ofMap(
            int number, FieldMap map, Region.Shape shape, Vec3 position, Vec3 offset, String file, BufferGas gas) {
        NodeAxis x = map.axis(0);
        NodeAxis y = map.axis(1);
        NodeAxis z = map.axis(2);
        var high = new Vec3(x.highest(), y.highest(), z.highest());
        Vec3 low = map.isRz()
                ? new Vec3(-x.highest(), -y.highest(), z.lowest())
                : new Vec3(x.lowest(), y.lowest(), z.lowest());
        Vec3 center = position.plus(low.plus(high).times(0.5));
        Vec3 half = high.minus(low).times(0.5);
        Region region = map.isRz()
                ? new Region(Region.Shape.CYLINDER, center, half, x.lowest())
                : new Region(shape, center, half, 0);
        // The slack forgives coordinates that were stored as floats.
        if (region.shape() == Region.Shape.CYLINDER && half.y() < half.x() * (1 - 1e-6)) {
            throw new InputException("the map " + file + " is narrower in y (half size " + Numbers.text(half.y(), 7)
                    + " mm) than in x (" + Numbers.text(half.x(), 7)
                    + " mm), so it cannot fill a cylinder; use meshType=\"rectangular\"");
        }
        FieldVolume.Cells cells = map.isRz() ? FieldVolume.Cells.RZ : FieldVolume.Cells.XYZ;
        var step = new Vec3(x.step(), y.step(), z.step());
        List<Integer> nodes = List.of(x.count(), y.count(), z.count());
        var description = new FieldVolume(number, region, cells, step, nodes, offset, file, gas);
        return new Volume(description, position, map, map.cursors(description, position));
    }

    int number() {
        return description.number();
    }

    FieldCursor cursor() {
        return cursors.get();
    }

    Volume remapped(Vec3 steps) {
        if (map == null) {
            return this;
        }
        try {
            return ofMap(
                    number(),
                    map.remapped(steps),
                    description.region().shape(),
                    position,
                    description.offset(),
                    description.file(),
                    description.gas());
        } catch (InputException refusal) {
            throw new InputException(refusal.faults().stream()
                    .map(fault -> new InputException.Fault(null, "volume " + number() + ": " + fault.message()))
                    .toList());
        }
    }
}
