package org.detlab.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.detlab.api.geometry.Crossing;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.geometry.Layer;
import org.detlab.api.geometry.Search;
import org.detlab.api.geometry.Surface;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.jspecify.annotations.Nullable;

/** What all layers share: their surfaces, and the search for those that a straight track meets. */
abstract class SearchableLayer implements Layer {
    private final Surface representing;
    private final List<Surface> faces;
    private final List<Surface> modules;
    private volatile @Nullable BallTree index;

    SearchableLayer(Surface representing, List<Surface> faces, List<Surface> modules) {
        this.representing = representing;
        this.faces = faces;
        this.modules = modules;
    }

    abstract Layer with(Surface representing, List<Surface> faces, List<Surface> modules);

    @Override
    public GeometryId id() {
        return representing.id();
    }

    @Override
    public Surface representing() {
        return representing;
    }

    @Override
    public List<Surface> faces() {
        return faces;
    }

    @Override
    public List<Surface> modules() {
        return modules;
    }

    @Override
    public double position() {
        return extent().range(normalAxis()).medium();
    }

    @Override
    public boolean accepts(Search search) {
        return type() != Type.NAVIGATION && surfaces().stream().anyMatch(search::takes);
    }

    @Override
    public Optional<Crossing> approach(Line track, Search search) {
        return met(
                        faces.isEmpty() ? List.of(representing) : faces,
                        track,
                        search.withTolerance(faces.isEmpty() ? search.tolerance() : 0))
                .findFirst();
    }

    @Override
    public List<Crossing> compatible(Line track, Search search) {
        Span passage = type() == Type.NAVIGATION ? Span.EMPTY : passage(track, search.near());
        if (passage.isEmpty()) {
            return List.of();
        }
        Search within = search.between(passage.from(), Math.min(passage.to(), search.far()));
        Stream<Surface> candidates = Stream.of(List.of(representing), faces, modulesNear(track, within))
                .flatMap(List::stream);
        return met(candidates.filter(search::takes).toList(), track, within).toList();
    }

    private List<Surface> modulesNear(Line track, Search search) {
        // A tolerance moves a sharp corner by any multiple of itself, so then no module can be left out.
        if (modules.isEmpty() || search.tolerance() > 0) {
            return modules;
        }
        BallTree built = index;
        if (built == null) {
            built = new BallTree(modules.stream().map(BallTree::around).toArray(BallTree.Ball[]::new));
            index = built;
        }
        return built.along(track, new Span(search.near(), search.far()))
                .mapToObj(modules::get)
                .toList();
    }

    @Override
    public Layer withFaces(List<Surface> others) {
        return with(
                representing,
                IntStream.range(0, others.size())
                        .mapToObj(i -> others.get(i).withId(id().ofFace(i + 1)))
                        .toList(),
                modules);
    }

    @Override
    public Layer withMaterial(LongPredicate holdsMaterial) {
        UnaryOperator<Surface> mark = marker(holdsMaterial);
        return with(
                mark.apply(representing),
                faces.stream().map(mark).toList(),
                modules.stream().map(mark).toList());
    }

    static UnaryOperator<Surface> marker(LongPredicate holdsMaterial) {
        return surface -> holdsMaterial.test(surface.id().bits()) ? surface.withMaterial() : surface;
    }

    private Span passage(Line track, double near) {
        if (faces.isEmpty()) {
            return new Span(near, Double.POSITIVE_INFINITY);
        }
        double[] paths = met(faces, track, Search.of().between(near, Double.POSITIVE_INFINITY))
                .mapToDouble(Crossing::path)
                .distinct()
                .toArray();
        if (contains(track.at(near))) {
            return paths.length > 0 ? new Span(near, paths[0]) : Span.EMPTY;
        }
        return paths.length > 1 ? new Span(paths[0], paths[1]) : Span.EMPTY;
    }

    private static Stream<Crossing> met(List<Surface> surfaces, Line track, Search search) {
        double far = Stream.ofNullable(search.last())
                .flatMap(last -> last.crossings(track, search.tolerance()).stream())
                .mapToDouble(Crossing::path)
                .filter(path -> path > search.near())
                .reduce(search.far(), Math::min);
        Surface skipped = search.skipped();
        List<Crossing> found = new ArrayList<>();
        for (Surface surface : surfaces) {
            if (skipped == null || !skipped.id().equals(surface.id())) {
                found.addAll(surface.crossings(track, search.tolerance()));
            }
        }
        return found.stream()
                .filter(crossing -> crossing.path() > search.near() && crossing.path() <= far)
                .sorted(Crossing.ORDER);
    }
}
