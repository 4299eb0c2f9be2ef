package org.detlab.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Location;
import org.detlab.api.Names;
import org.detlab.api.config.Element;
import org.detlab.api.config.Rml;

/** A parsed file with its globals. */
final class RmlDocument implements Rml.Document {

    private final Evaluator evaluator;
    private final Location file;
    private final Map<Place, Element> elements = new LinkedHashMap<>();

    RmlDocument(Evaluator evaluator, Path path) {
        this.evaluator = evaluator;
        this.file = Location.of(path);
        RmlFile main = evaluator.files.read(path);
        List<Place> places = new ArrayList<>();
        new Place(evaluator, main.root, evaluator.start(main)).collect(places, evaluator.newBudget());
        for (Place place : places) {
            elements.put(place, new Section(evaluator, place.node, place::context));
        }
    }

    @Override
    public Element first() {
        return chosen(
                best(element -> true)
                        .orElseThrow(() -> new InputException(file, "holds no section; is it an RML file?")),
                false);
    }

    @Override
    public Element choose(String name) {
        return chosen(named(name), false);
    }

    @Override
    public Element choosePart(String name) {
        return chosen(named(name), true);
    }

    @Override
    public Element chooseOnly(Predicate<String> acceptsType, String what) {
        Set<Place> accepted = places(element -> Element.isSection(element.tag()) && acceptsType.test(element.type()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        // One that stands inside another, as in a combined mask, is a part of that one.
        List<Place> outermost =
                accepted.stream().filter(place -> !place.isInside(accepted)).toList();
        if (outermost.isEmpty()) {
            throw new InputException(file, "holds no " + what);
        }
        if (outermost.size() > 1) {
            throw new InputException(
                    file,
                    "holds more than one " + what + "; choose by name among "
                            + outermost.stream()
                                    .map(elements::get)
                                    .map(RmlDocument::label)
                                    .collect(Collectors.joining(", ")));
        }
        return chosen(outermost.get(0), false);
    }

    @Override
    public List<Element> sections() {
        return elements.values().stream()
                .filter(element ->
                        Element.isSection(element.tag()) || element.tag().equals(StoredObjects.TAG))
                .toList();
    }

    @Override
    public Set<String> unusedOverrides() {
        return evaluator.overrides.unused();
    }

    @Override
    public Set<Path> foundFiles() {
        synchronized (evaluator) {
            return new LinkedHashSet<>(evaluator.foundFiles);
        }
    }

    static String label(Element element) {
        return element.name().isEmpty() ? element.tag() : element.name();
    }

    private Place named(String name) {
        return best(element -> ((Section) element).node.attribute("name") != null
                        && element.name().equals(name))
                .or(() -> best(element -> element.tag().equals(name)))
                .or(() -> best(element ->
                        Element.isSection(element.tag()) && element.name().equals(name)))
                .orElseThrow(() -> new InputException(
                        file,
                        "has no section \"" + name + "\""
                                + Names.hint(
                                        name,
                                        sections().stream()
                                                .map(RmlDocument::label)
                                                .distinct()
                                                .toList())));
    }

    private Optional<Place> best(Predicate<Element> test) {
        Place best = null;
        for (Map.Entry<Place, Element> entry : elements.entrySet()) {
            if ((best == null || entry.getKey().isPreferredTo(best)) && test.test(entry.getValue())) {
                best = entry.getKey();
            }
        }
        return Optional.ofNullable(best);
    }

    private Stream<Place> places(Predicate<Element> test) {
        return elements.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey);
    }

    private Element chosen(Place place, boolean sharesOverrides) {
        var section = new ChosenSection(evaluator, place.node, place::context, sharesOverrides);
        section.body();
        return section;
    }
}
