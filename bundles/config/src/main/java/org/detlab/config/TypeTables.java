package org.detlab.config;

import java.util.Arrays;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Names;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.SectionType;
import org.detlab.api.process.ProcessType;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;

/** Describes types from the declarations that validate them. */
final class TypeTables {
    private final TypeCatalog types;

    TypeTables(TypeCatalog types) {
        this.types = types;
    }

    Table all() {
        Rows rows = texts("type", "kind", "also", "description");
        types.names(SectionType.class)
                .forEach((name, also) -> types.section(name)
                        .ifPresent(type ->
                                add(rows, name, "section", String.join(" ", also), firstSentence(type.schema()))));
        types.names(ProcessType.class)
                .forEach((name, also) -> types.process(name)
                        .ifPresent(type ->
                                add(rows, name, "process", String.join(" ", also), firstSentence(type.schema()))));
        return rows.toTable();
    }

    Table one(String name) {
        Rows rows = texts("what", "name", "form", "unit", "default", "description");
        types.section(name).ifPresent(type -> {
            add(
                    rows,
                    "section",
                    name,
                    Names.noun(type.kind()),
                    "",
                    "",
                    type.schema().description());
            addKeys(rows, "", type.schema());
        });
        types.process(name).ifPresent(type -> {
            add(
                    rows,
                    "process",
                    name,
                    Names.noun(type.input()) + " -> " + Names.noun(type.output()),
                    "",
                    "",
                    type.schema().description());
            addKeys(rows, "", type.schema());
            types.section("addProcess").ifPresent(common -> addKeys(rows, "", common.schema()));
            type.observables()
                    .forEach(observable -> add(
                            rows,
                            "observable",
                            observable.name(),
                            observable.scalar().toString(),
                            observable.unit(),
                            observable.alwaysOn() ? "on" : "off",
                            observable.description()));
        });
        if (rows.size() == 0) {
            throw new InputException(
                    "unknown type \"" + name + "\"" + types.hint(name, SectionType.class, ProcessType.class));
        }
        return rows.toTable();
    }

    private static void addKeys(Rows rows, String path, Schema schema) {
        for (Key<?> key : schema.keys()) {
            List<String> others = key.names().subList(1, key.names().size());
            add(
                    rows,
                    "key",
                    path + key.name(),
                    key.form(),
                    key.unit(),
                    key.defaultText().orElse(key.isRequired() ? "(required)" : ""),
                    key.description() + (others.isEmpty() ? "" : " Also: " + String.join(", ", others) + "."));
        }
        if (!schema.ignored().isEmpty()) {
            add(
                    rows,
                    "ignored",
                    path + "*",
                    "",
                    "",
                    "",
                    "Accepted without effect: " + String.join(", ", schema.ignored()) + ".");
        }
        schema.children().forEach((tag, child) -> {
            add(rows, "element", path + tag, "", "", "", child.description());
            addKeys(rows, path + tag + "/", child);
        });
    }

    private static String firstSentence(Schema schema) {
        return schema.description().split("(?<=\\.)\\s+(?=[A-Z])", 2)[0];
    }

    private static Rows texts(String... names) {
        return new Rows(Arrays.stream(names).map(Heading::text).toList());
    }

    private static void add(Rows rows, String... cells) {
        Arrays.stream(cells).forEach(rows::text);
    }
}
