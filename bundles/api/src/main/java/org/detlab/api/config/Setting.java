package org.detlab.api.config;

import java.util.Objects;
import java.util.Optional;
import org.detlab.api.Location;
import org.jspecify.annotations.Nullable;

/** The value of a key, after substitution and arithmetic: its text, and its numbers if it is a quantity. Immutable. */
public final class Setting {
    /** The location of a value that was given on the command line. */
    public static final Location OVERRIDE = new Location("--set", 0);

    private final String key;
    private final String text;
    private final String parameterUnits;
    private final String ownerUnits;
    private final Location location;
    private final @Nullable Quantity written;
    private final double @Nullable [] bare;

    /**
     * Makes a setting whose bare numbers may have a unit from elsewhere.
     *
     * @param parameterUnits the {@code units} attribute of its {@code parameter} element, or ""
     * @param ownerUnits the {@code units} attribute of the element that owns the key, or ""
     */
    public Setting(String key, String text, String parameterUnits, String ownerUnits, Location location) {
        this.key = key;
        this.text = text;
        this.parameterUnits = parameterUnits;
        this.ownerUnits = ownerUnits;
        this.location = location;
        this.written = Quantity.parse(text);
        this.bare = written == null || !units().isEmpty() ? null : written.bare();
    }

    public Setting(String key, String text, Location location) {
        this(key, text, "", "", location);
    }

    public String key() {
        return key;
    }

    public String text() {
        return text;
    }

    public String parameterUnits() {
        return parameterUnits;
    }

    public String ownerUnits() {
        return ownerUnits;
    }

    public Location location() {
        return location;
    }

    /** Returns the unit of numbers that have none of their own, or "". */
    public String units() {
        return parameterUnits.isEmpty() ? ownerUnits : parameterUnits;
    }

    public Optional<Quantity> quantity() {
        return Optional.ofNullable(written == null ? null : written.orIn(units()));
    }

    /** Returns the quantity that the text alone is, or null. */
    @Nullable
    Quantity written() {
        return written;
    }

    /** Returns the numbers if they are finite and nothing gives them a unit, else null. They must not be changed. */
    double @Nullable [] bare() {
        return bare;
    }

    /** An empty value counts as absent. */
    boolean isEmpty() {
        return written == null && text.isBlank();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting setting
                && key.equals(setting.key)
                && text.equals(setting.text)
                && parameterUnits.equals(setting.parameterUnits)
                && ownerUnits.equals(setting.ownerUnits)
                && location.equals(setting.location);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, text, location);
    }

    @Override
    public String toString() {
        return location + ": " + key + "=" + text;
    }
}
