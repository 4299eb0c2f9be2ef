package org.detlab.acts.tgeo;

import static org.detlab.acts.tgeo.Drawn.shaped;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detlab.api.InputException;
import org.detlab.api.root.RootObject;

/** A ROOT object that a test has put together in memory, since detlab does not write geometries. */
final class Drawn implements RootObject {
    private final String className;
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Takes the names and values of the members in turn. */
    Drawn(String className, Object... members) {
        this.className = className;
        for (int i = 0; i < members.length; i += 2) {
            values.put((String) members[i], members[i + 1]);
        }
    }

    static double[] array(double... numbers) {
        return numbers;
    }

    static Drawn box(String className, double x, double y, double z) {
        return new Drawn(className, "fDX", x, "fDY", y, "fDZ", z, "fOrigin", array(0, 0, 0));
    }

    static Drawn shaped(String name, Drawn shape, Drawn... nodes) {
        return new Drawn(
                "TGeoVolume",
                "fName",
                name,
                "fShape",
                shape,
                "fMedium",
                null,
                "fNodes",
                new ArrayList<>(List.of(nodes)));
    }

    static Drawn volume(String name, Drawn... nodes) {
        return shaped(name, box("TGeoBBox", 1, 2, 0.1), nodes);
    }

    static Drawn node(Drawn volume, Drawn matrix) {
        return new Drawn("TGeoNodeMatrix", "fName", volume.text("fName") + "_1", "fVolume", volume, "fMatrix", matrix);
    }

    static Drawn node(Drawn volume, double x, double y, double z) {
        return node(volume, new Drawn("TGeoTranslation", "fTranslation", array(x, y, z)));
    }

    Drawn without(String member) {
        values.remove(member);
        return this;
    }

    Drawn with(String member, Object value) {
        values.put(member, value);
        return this;
    }

    @Override
    public String className() {
        return className;
    }

    @Override
    public boolean isA(String other) {
        return className.equals(other);
    }

    @Override
    public List<String> members() {
        return List.copyOf(values.keySet());
    }

    @Override
    public boolean has(String member) {
        return values.containsKey(member);
    }

    @Override
    public Object value(String member) {
        if (!has(member)) {
            throw new InputException(className + " has no member " + member);
        }
        return values.get(member);
    }

    @Override
    public double number(String member) {
        return as(Number.class, member).doubleValue();
    }

    @Override
    public long whole(String member) {
        return as(Number.class, member).longValue();
    }

    @Override
    public String text(String member) {
        return as(String.class, member);
    }

    @Override
    public double[] numbers(String member) {
        return as(double[].class, member);
    }

    @Override
    public RootObject object(String member) {
        return as(RootObject.class, member);
    }

    @Override
    public Optional<RootObject> pointer(String member) {
        return value(member) == null ? Optional.empty() : Optional.of(object(member));
    }

    @Override
    public List<RootObject> objects(String member) {
        List<?> items = as(List.class, member);
        return items.stream().map(RootObject.class::cast).toList();
    }

    private <T> T as(Class<T> type, String member) {
        if (!type.isInstance(value(member))) {
            throw new InputException(className + "::" + member + " is no " + type.getSimpleName());
        }
        return type.cast(value(member));
    }
}
