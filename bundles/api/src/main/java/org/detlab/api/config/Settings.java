package org.detlab.api.config;

import java.util.List;
import java.util.Optional;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.jspecify.annotations.Nullable;

/** An element that its {@link Schema} has checked. Values are in base units. */
public final class Settings {
    private final CheckedElements all;
    private final int index;

    Settings(CheckedElements all, int index) {
        this.all = all;
        this.index = index;
    }

    public Schema schema() {
        return all.schema;
    }

    public Element element() {
        return all.element(index);
    }

    /** Returns the user's value, else the default. With neither, the element is refused. */
    public <T> T get(Key<T> key) {
        T value = valueOf(key);
        if (value == null) {
            throw missing(key, element());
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
        return (place < 0 ? settingOf(key, element()) : given(place)) != null;
    }

    /** Returns where the key was given, else where the element starts. */
    public Location location(Key<?> key) {
        Setting setting = settingOf(key, element());
        return setting == null ? element().location() : setting.location();
    }

    /** Returns the checked children with this tag, in order. */
    public List<Settings> children(String tag) {
        return all.children(index, tag);
    }

    @SuppressWarnings("unchecked") // The value in a key's place was read by that key.
    private <T> @Nullable T valueOf(Key<T> key) {
        int place = placeOf(key);
        Object value = place < 0 ? undeclared(key) : given(place);
        return value == null ? key.defaultValue(element()) : (T) value;
    }

    private @Nullable Object given(int place) {
        return all.values[index * all.keys.length + place];
    }

    private @Nullable Object undeclared(Key<?> key) {
        Setting setting = settingOf(key, element());
        return setting == null ? null : key.read(setting);
    }

    private int placeOf(Key<?> key) {
        Key<?>[] keys = all.keys;
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] == key) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings
                && element().equals(settings.element())
                && schema().equals(settings.schema());
    }

    @Override
    public int hashCode() {
        return element().hashCode();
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
