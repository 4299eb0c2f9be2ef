package org.detlab.acts.tgeo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Limit;
import org.detlab.api.Location;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.material.DecoratedDetector;
import org.detlab.api.root.RootObject;
import org.detlab.api.space.Transform;
import org.detlab.api.table.Cursor;
import org.detlab.api.tgeo.DetectorElement;
import org.detlab.api.tgeo.NodeChoice;
import org.detlab.api.tgeo.TGeoGeometry;
import org.detlab.api.tgeo.TGeoNode;
import org.detlab.api.tgeo.TGeoSelection;

/** The geometry of one file. */
record StoredGeometry(VolumeGraph graph, Location file, Detectors detectors) implements TGeoGeometry {
    /** At so many elements all are counted, since the limit's worth of them would not fit a small heap. */
    private static final int COUNT_AHEAD = 100_000;

    @Override
    public List<VolumeInfo> volumes(String patterns) {
        Patterns wanted = Patterns.of(patterns);
        double[] placements = graph.placements();
        return graph.volumes().stream()
                .filter(volume -> wanted.test(volume.name()))
                .map(volume -> new VolumeInfo(
                        volume.name(),
                        volume.stored()
                                .pointer("fShape")
                                .map(RootObject::className)
                                .orElse(""),
                        VolumeGraph.material(volume.stored())
                                .map(material -> material.text("fName"))
                                .orElse(""),
                        volume.daughters().size(),
                        (long) placements[volume.index()]))
                .toList();
    }

    @Override
    public Optional<TGeoNode> firstNode(String volume, double unit) {
        VolumeGraph.Volume top = graph.volumes().get(0);
        return top.name().equals(volume)
                ? Optional.of(new TGeoNode(volume + "_1", 1, "", Transform.NONE, top.stored()))
                : Optional.ofNullable(new Walk(graph, volume::equals, any -> true, unit).next());
    }

    @Override
    public Cursor<TGeoNode> nodes(NodeChoice choice, Job job) {
        return inFile(() -> new Sensors(graph, choice, job));
    }

    @Override
    public List<DetectorElement> elements(List<TGeoSelection> selections, Job job) {
        return inFile(() -> plan(selections, job).number());
    }

    @Override
    public DecoratedDetector detector(List<TGeoSelection> selections, Job job) {
        return inFile(() -> plan(selections, job).detector());
    }

    private LayerPlan plan(List<TGeoSelection> selections, Job job) {
        var converter = new Converter(job);
        var plan = new LayerPlan(detectors);
        long unchecked = Math.min(COUNT_AHEAD, Detectors.moduleLimit().value());
        var made = new AtomicLong();
        for (TGeoSelection selection : selections) {
            List<DetectorElement> elements = new ArrayList<>();
            convert(selection, converter, job, pieces -> {
                if (made.getAndAdd(pieces.size()) <= unchecked && made.get() > unchecked) {
                    count(selections, job);
                }
                elements.addAll(pieces);
            });
            plan.add(elements, selection.layering());
        }
        converter.finish();
        return plan;
    }

    private void count(List<TGeoSelection> selections, Job job) {
        Limit limit = Detectors.moduleLimit();
        var converter = new Converter(job);
        var count = new AtomicLong();
        for (TGeoSelection selection : selections) {
            convert(selection, converter, job, pieces -> limit.check(count.addAndGet(pieces.size()), file));
        }
    }

    private void convert(
            TGeoSelection selection, Converter converter, Job job, Consumer<List<DetectorElement>> action) {
        nodes(selection.nodes(), job)
                .drain(node -> action.accept(converter.convert(
                        node, selection.conversion(), selection.nodes().unit())));
    }

    private <T> T inFile(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw refusal.at(file);
        }
    }
}
