package org.detlab.run.chain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.Job;
import org.detlab.api.config.Element;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.StoredSectionType;
import org.detlab.api.process.NoEvent;
import org.detlab.api.process.ProcessType;
import org.detlab.run.osgi.Whiteboard;
import org.detlab.run.osgi.Whiteboard.Offer;
import org.jspecify.annotations.Nullable;

/**
 * What a chain is built from, at the start and again after each change of bundles.
 *
 * @param firstPlace the place of the first process: 1 if an input has replaced the generator before it
 * @param sections the run's sections and {@code addMetadata} elements
 */
public record Blueprint(
        List<Element> processes, int firstPlace, List<Element> sections, Whiteboard whiteboard, Job job) {
    private static final String STORED = "addMetadata";

    /** Tells whether an element gives the run an object: a section, or an {@code addMetadata}. */
    public static boolean givesAnObject(Element element) {
        return element.tag().startsWith("TRest") || element.tag().equals(STORED);
    }

    /** Returns the blueprint for events that come from an input: without a leading generator. */
    public Blueprint fedByInput() {
        return startsWithGenerator()
                ? new Blueprint(processes.subList(1, processes.size()), firstPlace + 1, sections, whiteboard, job)
                : this;
    }

    public boolean startsWithGenerator() {
        return neededKind().equals(Optional.of(NoEvent.class));
    }

    /** Returns the kind of event that the chain takes; nothing if an unknown type hides it. */
    public Optional<Class<?>> neededKind() {
        for (Element process : processes) {
            ProcessType<?, ?> type = typeOf(process);
            if (type == null || type.input() != Object.class) {
                return type == null ? Optional.empty() : Optional.of(type.input());
            }
        }
        return Optional.of(Object.class);
    }

    /** Checks that each process gets the kind that it needs, and returns the last kind. {@code Object} is unknown. */
    public Class<?> followKinds(Class<?> input, Faults faults) {
        Class<?> kind = input;
        String giver = "the input";
        for (Element process : processes) {
            ProcessType<?, ?> type = typeOf(process);
            if (type != null && kind != Object.class && !type.input().isAssignableFrom(kind)) {
                faults.add(
                        process.location(),
                        ProcessKeys.nameOf(process)
                                + (type.input() == NoEvent.class
                                        ? " is a generator, so it must be the first process"
                                        : " needs " + Types.describe(type.input()) + ", but " + giver + " gives "
                                                + Types.describe(kind)
                                                + "; put a process that converts them before it"));
            }
            if (type == null || type.output() != Object.class) {
                kind = type == null ? Object.class : type.output();
            }
            giver = ProcessKeys.nameOf(process);
        }
        return kind;
    }

    /** Builds the first chain of a run. */
    public Chain build() {
        Map<Part, Offer> lineup = new LinkedHashMap<>();
        for (int i = 0; i < processes.size(); i++) {
            addIfOffered(part(i), lineup);
        }
        Stream.concat(sections.stream(), processes.stream()).forEach(element -> addSections(element, lineup));
        return new Chain(this, lineup, null, List.of());
    }

    public Part part(int index) {
        return new Part(
                firstPlace + index,
                ProcessKeys.nameOf(processes.get(index)),
                processes.get(index).type());
    }

    Optional<Offer> bestOffer(Part part) {
        if (part.isProcess()) {
            return whiteboard.offer(ProcessType.class, part.type());
        }
        return part.type().equals(STORED)
                ? whiteboard.offers(StoredSectionType.class).stream().findFirst()
                : whiteboard.offer(SectionType.class, part.type());
    }

    private void addSections(Element element, Map<Part, Offer> lineup) {
        if (givesAnObject(element)) {
            addIfOffered(Part.section(element), lineup);
        }
        // A faulty section is refused by whoever uses it, and else does no harm.
        new Faults().attempt(element::children).orElse(List.of()).forEach(child -> addSections(child, lineup));
    }

    private void addIfOffered(Part part, Map<Part, Offer> lineup) {
        bestOffer(part).ifPresent(offer -> lineup.put(part, offer));
    }

    private @Nullable ProcessType<?, ?> typeOf(Element process) {
        return whiteboard
                .offer(ProcessType.class, process.type())
                .flatMap(offer -> offer.get(ProcessType.class))
                .orElse(null);
    }
}
