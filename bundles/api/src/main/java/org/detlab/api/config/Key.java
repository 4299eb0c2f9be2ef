package org.detlab.api.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.detlab.api.InputException;
import org.detlab.api.space.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one key. It validates the user's value and is what {@code detlab types} shows. Immutable:
 *
 * <pre>Key.quantity("sampling", Dimension.TIME, "Width of a time bin.").byDefault("1us").positive()</pre>
 *
 * A key is required unless it has a default or is {@link #optional}. An empty value counts as absent.
 */
public final class Key<T> {
    private final List<String> names;
    private final String description;
    private final ValueType type;
    private final List<Rule<T>> rules;
    private final @Nullable String defaultText;
    private final boolean required;
    private volatile @Nullable T readDefault;

    private record Rule<T>(Predicate<T> test, String text) {}

    private Key(
            List<String> names,
            String description,
            ValueType type,
            List<Rule<T>> rules,
            @Nullable String defaultText,
            boolean required) {
        this.names = names;
        this.description = description;
        this.type = type;
        this.rules = rules;
        this.defaultText = defaultText;
        this.required = required;
    }

    private static <T> Key<T> of(String name, ValueType type, String description) {
        return new Key<>(List.of(name), description, type, List.of(), null, true);
    }

    public static Key<String> text(String name, String description) {
        return of(name, new ValueType.Text(), description);
    }

    /** Declares one of some words, in any letter case; the value is the word as declared. */
    public static Key<String> choice(String name, List<String> words, String description) {
        return of(name, new ValueType.Choice(words), description);
    }

    public static Key<Boolean> flag(String name, String description) {
        return of(name, new ValueType.Flag(), description);
    }

    public static Key<Long> whole(String name, String description) {
        return of(name, new ValueType.Whole(), description);
    }

    public static Key<Double> number(String name, String description) {
        return quantity(name, Dimension.NONE, description);
    }

    /** Declares a quantity, whose value is in base units. */
    public static Key<Double> quantity(String name, Dimension dimension, String description) {
        return of(name, new ValueType.Measure(dimension, 1), description);
    }

    /** Declares a vector of two components. Its array is shared, so nobody may change it. */
    public static Key<double[]> pair(String name, Dimension dimension, String description) {
        return of(name, new ValueType.Measure(dimension, 2), description);
    }

    public static Key<Vec3> vector(String name, Dimension dimension, String description) {
        return of(name, new ValueType.Measure(dimension, 3), description);
    }

    /** Declares a vector of plain numbers that is not zero. It is not made a unit vector. */
    public static Key<Vec3> direction(String name, String description) {
        return vector(name, Dimension.NONE, description)
                .must(
                        vector -> vector.length() > 0 && Double.isFinite(vector.length()),
                        "a direction that is not zero");
    }

    /** Gives a default, written as a user would write it. */
    public Key<T> byDefault(String text) {
        return new Key<>(names, description, type, rules, text, false);
    }

    /** Lets the key be absent; read it with {@link Settings#find}. */
    public Key<T> optional() {
        return new Key<>(names, description, type, rules, null, false);
    }

    /** Accepts other spellings, which count after the main one. */
    public Key<T> alias(String... spellings) {
        List<String> all = new ArrayList<>(names);
        all.addAll(List.of(spellings));
        return new Key<>(List.copyOf(all), description, type, rules, defaultText, required);
    }

    /** Takes a quantity's bare numbers in this unit. The value is still in base units. */
    public Key<T> bareIn(String unit) {
        return new Key<>(names, description, ((ValueType.Measure) type).bareIn(unit), rules, defaultText, required);
    }

    /** Refuses a value that fails the test. {@code rule} completes "it must be …". */
    public Key<T> must(Predicate<T> test, String rule) {
        List<Rule<T>> all = new ArrayList<>(rules);
        all.add(new Rule<>(test, rule));
        return new Key<>(names, description, type, List.copyOf(all), defaultText, required);
    }

    /** Refuses a number, or a vector with a component, that is not above 0. */
    public Key<T> positive() {
        return must(value -> smallest(value) > 0, "above 0");
    }

    public Key<T> notNegative() {
        return must(value -> smallest(value) >= 0, "0 or more");
    }

    public String name() {
        return names.get(0);
    }

    /** Returns the name and its other spellings. */
    public List<String> names() {
        return names;
    }

    public String description() {
        return description;
    }

    /** Returns what a value looks like: "length (x,y,z)", "true|false". */
    public String form() {
        var form = new StringBuilder(type.form());
        rules.forEach(rule -> form.append(", ").append(rule.text()));
        return form.toString();
    }

    /** Returns the unit of a bare number, or "". */
    public String unit() {
        return type.bareUnit();
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    /** Reads the default once; the element is blamed if it is faulty. */
    @Nullable
    T defaultValue(Element element) {
        if (readDefault == null && defaultText != null) {
            readDefault = read(new Setting(name(), defaultText, element.location()));
        }
        return readDefault;
    }

    public boolean isRequired() {
        return required;
    }

    /** Converts and checks a setting. */
    public T read(Setting setting) {
        try {
            @SuppressWarnings("unchecked") // Each factory pairs T with the type that reads one.
            T value = (T) type.read(setting);
            for (int i = 0; i < rules.size(); i++) {
                if (!rules.get(i).test().test(value)) {
                    throw ValueType.mustBe(rules.get(i).text());
                }
            }
            return value;
        } catch (InputException reason) {
            throw new InputException(
                    setting.location(), setting.key() + " is \"" + setting.text() + "\", " + reason.getMessage());
        }
    }

    private static double smallest(Object value) {
        if (value instanceof Vec3 vector) {
            return Math.min(vector.x(), Math.min(vector.y(), vector.z()));
        }
        return value instanceof double[] pair ? Math.min(pair[0], pair[1]) : ((Number) value).doubleValue();
    }
}
