package org.detlab.it.manual;

import static org.detlab.it.manual.Markdown.code;
import static org.detlab.it.manual.Markdown.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.detlab.api.Job;
import org.detlab.api.command.Session;

/** The page of all section and process types, laid out from what the command {@code types} gives. */
final class TypeReference {
    private record Type(String name, String kind, String also, String summary) {}

    private record Part(String what, String name, String form, String unit, String byDefault, String description) {}

    private final Session session;
    private final Markdown page = new Markdown("Section and process types");

    private TypeReference(Session session) {
        this.session = session;
    }

    static Markdown of(Session session) {
        return new TypeReference(session).write();
    }

    private Markdown write() {
        page.add("""
                `detlab types NAME` prints the same. A key in bold is required, and `a/b` is the key or element `b` inside the
                element `a`. The unit is that of a number written without one. Every process also takes the keys of
                [`addProcess`](#addprocess). [RML](../rml.md) explains the files.""");
        List<Type> types = rows(
                cell -> new Type(cell.apply("type"), cell.apply("kind"), cell.apply("also"), cell.apply("description")),
                "types");
        for (String kind : List.of("Section", "Process")) {
            page.table(
                    List.of(kind, "Summary"),
                    types.stream()
                            .filter(type -> type.kind.equalsIgnoreCase(kind))
                            .map(type -> List.of(Markdown.link(type.name), plain(type.summary)))
                            .toList());
        }
        List<Part> common = parts("addProcess");
        for (Type type : types) {
            List<Part> parts = parts(type.name);
            if (type.kind.equals("process")) {
                parts.removeAll(common);
            }
            describe(type, parts.remove(0), parts);
        }
        return page;
    }

    private void describe(Type type, Part head, List<Part> parts) {
        page.add("## " + type.name);
        page.add(plain(head.description)
                + (type.kind.equals("process") ? "\nEvents: " + head.form.replace("->", "→") + "." : "")
                + (type.also.isEmpty() ? "" : "\nAlso spelt " + code(type.also.replace(" ", "`, `")) + "."));
        page.table(
                List.of("Key", "Form", "Unit", "Default", "Meaning"),
                parts.stream()
                        .filter(part -> !part.what.equals("observable"))
                        .map(TypeReference::key)
                        .toList());
        page.table(
                List.of("Observable", "Type", "Unit", "By default", "Meaning"),
                parts.stream()
                        .filter(part -> part.what.equals("observable"))
                        .map(part -> List.of(
                                code(part.name), part.form, plain(part.unit), part.byDefault, plain(part.description)))
                        .toList());
    }

    private static List<String> key(Part part) {
        boolean required = part.byDefault.equals("(required)");
        return List.of(
                required ? "**" + code(part.name) + "**" : code(part.name),
                part.what.equals("key") ? plain(part.form) : part.what,
                plain(part.unit),
                required ? "" : code(part.byDefault),
                plain(part.description));
    }

    private List<Part> parts(String type) {
        return rows(
                cell -> new Part(
                        cell.apply("what"),
                        cell.apply("name"),
                        cell.apply("form"),
                        cell.apply("unit"),
                        cell.apply("default"),
                        cell.apply("description")),
                "types",
                type);
    }

    /** Calls a command, and makes something of each row from its cells by name. */
    private <T> List<T> rows(Function<Function<String, String>, T> maker, String... words) {
        return session.call(List.of(words), Job.silent(), result -> {
            List<T> rows = new ArrayList<>();
            Objects.requireNonNull(result.table()).read().drain(chunk -> {
                for (int i = 0; i < chunk.size(); i++) {
                    int row = i;
                    rows.add(maker.apply(name -> chunk.texts(name)[row]));
                }
            });
            return rows;
        });
    }
}
