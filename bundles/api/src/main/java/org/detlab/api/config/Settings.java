package org.detlab.api.config;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.jspecify.annotations.Nullable;

/** An element that its {@link Schema} has checked. Values are in base units. */
public final class Settings {
    private final Schema schema;
    private final Key<?>[] keys;
    private final Element element;
    private final @Nullable Object[] given;
    private final Map<String, List<Settings>> children;

    /** {@code given} holds the user's value for each of the schema's {@code keys}. */
    Settings(
            Schema schema,
            Key<?>[] keys,
            Element element,
            @Nullable Object[] given,
            Map<String, List<Settings>> children) {
        this.schema = schema;
        this.keys = keys;
        this.element = element;
        this.given = given;
        this.children = children;
    }

    public Schema schema() {
        return schema;
    }

    public Element element() {
        return element;
    }

    /** Returns the user's value, else the default. With neither, the element is refused. */
    public <T> T get(Key<T> key) {
        T value = valueOf(key);
        if (value == null) {
            throw missing(key, element);
        }
        return value;
    }

    /** Returns the user's value, else the default, else nothing. */
    public <T> Optional<T> find(Key<T> key) {
        return Optional.ofNullable(valueOf(key));
    }

    /** Tells whether the user gave the key. */
    public boolean has(Key<?> key) {
        int place = placeOf(key);
        return (place < 0 ? settingOf(key, element) : given[place]) != null;
    }

    /** Returns where the key was given, else where the element starts. */
    public Location location(Key<?> key) {
        Setting setting = settingOf(key, element);
        return setting == null ? element.location() : setting.location();
    }

    /** Returns the checked children with this tag, in order. */
    public List<Settings> children(String tag) {
        return Collections.unmodifiableList(children.getOrDefault(tag, List.of()));
    }

    @SuppressWarnings("unchecked") // The value in a key's place was read by that key.
    private <T> @Nullable T valueOf(Key<T> key) {
        int place = placeOf(key);
        Object value = place < 0 ? undeclared(key) : given[place];
        if (value == null) {
            value = key.defaultValue(element);
        }
        return (T) (value instanceof double[] shared ? new double[] {shared[0], shared[1]} : value);
    }

    private @Nullable Object undeclared(Key<?> key) {
        Setting setting = settingOf(key, element);
        return setting == null ? null : key.read(setting);
    }

    private int placeOf(Key<?> key) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] == key) {
                return i;
            }
        }
        return -1;
    }

    static @Nullable Setting settingOf(Key<?> key, Element element) {
        Setting best = null;
        for (String name : key.names()) {
            Setting setting = element.setting(name).orElse(null);
            if (setting != null
                    && !setting.isEmpty()
                    && (best == null || rank(setting, element) < rank(best, element))) {
                best = setting;
            }
        }
        return best;
    }

    // Where a value was given counts before how its key is spelt: --set, the element itself, the globals.
    private static int rank(Setting setting, Element element) {
        return setting.location().equals(Setting.OVERRIDE)
                ? 0
                : element.settings().contains(setting) ? 1 : 2;
    }

    static InputException missing(Key<?> key, Element element) {
        return new InputException(
                element.location(),
                element.type() + " needs the key \"" + key.name() + "\" (" + key.form() + "). " + key.description());
    }
}
