package org.detlab.hits.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.event.EventFiles;
import org.detlab.api.hits.Clearance;
import org.detlab.api.hits.Hit;
import org.detlab.api.hits.HitInput;
import org.detlab.api.hits.HitType;
import org.detlab.api.hits.Hits;
import org.detlab.api.hits.Volume;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hits:inside}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("hits:inside")
@Command(
        description = {
            "The hits of each event inside a sphere, cylinder or prism.",
            "Surfaces are outside. A cylinder or prism needs --from and --to, or --between."
        },
        footer = {
            "detlab hits:inside events.csv --sphere 10 --center 0,0,50",
            "detlab hits:inside events.csv --cylinder 25 --from 0,0,0 --to 0,0,100"
        })
public final class InsideCommand implements DetlabCommand {
    private final EventFiles files;

    @Mixin
    HitInput input = new HitInput();

    @Option(names = "--sphere", paramLabel = "R", description = "A sphere of this radius in mm.")
    @Nullable
    Double sphere;

    @Option(names = "--center", paramLabel = "C", description = "Centre of the sphere in mm.")
    @Nullable
    Vec3 center;

    @Option(names = "--cylinder", paramLabel = "R", description = "A cylinder of this radius in mm.")
    @Nullable
    Double cylinder;

    @Option(
            names = "--prism",
            split = ",",
            paramLabel = "SX,SY",
            hideParamSyntax = true,
            description = "A prism with these sides in mm.")
    double @Nullable [] prism;

    @Option(
            names = "--theta",
            paramLabel = "T",
            description = "Turns the prism clockwise about its axis, in rad. Default: 0.")
    @Nullable
    Double theta;

    @Option(names = "--from", paramLabel = "A", description = "Centre of the bottom in mm.")
    @Nullable
    Vec3 from;

    @Option(names = "--to", paramLabel = "B", description = "Centre of the top in mm.")
    @Nullable
    Vec3 to;

    @Option(
            names = "--between",
            paramLabel = "I,J",
            converter = HitPair.Converter.class,
            description = "Takes the bottom and the top from two XYZ hits of each event.")
    @Nullable
    HitPair between;

    @Mixin
    Call call = new Call();

    @Activate
    public InsideCommand(@Reference EventFiles files) {
        this.files = files;
    }

    @Override
    public Result call(Job job) {
        Function<Hits, Volume> volumes = volumes();
        List<Heading> headings = new Headings()
                .wholes("event", "n_hits", "n_inside")
                .numbers("energy")
                .vector("mean_")
                .numbers("wall_distance", "top_distance", "bottom_distance")
                .list();
        return Result.of(input.open(files, job).table(headings, (id, event, rows) -> {
            Hits hits = event.withoutVeto();
            Volume volume = volumes.apply(hits);
            Hits inside = hits.within(volume);
            Clearance least = volume.smallestClearance(inside);
            rows.whole(id).whole(hits.size()).whole(inside.size());
            rows.number(inside.totalEnergy()).vector(inside.statistics().mean());
            rows.number(least.wall()).number(least.top()).number(least.bottom());
        }));
    }

    private Function<Hits, Volume> volumes() {
        call.require(
                Stream.of(sphere, cylinder, prism).filter(Objects::nonNull).count() == 1,
                "give exactly one of --sphere, --cylinder and --prism");
        call.require(theta == null || prism != null, "--theta needs --prism");
        call.require((center == null) == (sphere == null), "--sphere and --center go together");
        if (sphere != null && center != null) {
            call.require(from == null && to == null && between == null, "a sphere takes no --from, --to or --between");
            Volume ball = Volume.sphere(center, positive("--sphere", sphere));
            return hits -> ball;
        }
        BiFunction<Vec3, Vec3, Volume> shape = shapeBetweenEnds();
        HitPair ends = between;
        if (ends != null) {
            call.require(from == null && to == null, "--between takes the place of --from and --to");
            return hits -> shape.apply(end(hits, ends.first()), end(hits, ends.second()));
        }
        if (from == null || to == null) {
            throw call.wrong("a cylinder or prism needs --from A --to B, or --between I,J");
        }
        Volume fixed = shape.apply(from, to);
        return hits -> fixed;
    }

    private BiFunction<Vec3, Vec3, Volume> shapeBetweenEnds() {
        if (prism == null) {
            double radius = positive("--cylinder", requireNonNull(cylinder));
            return (bottom, top) -> Volume.cylinder(bottom, top, radius);
        }
        call.require(prism.length == 2, "--prism takes two sizes, such as 10,20");
        double sizeX = positive("a size of --prism", prism[0]);
        double sizeY = positive("a size of --prism", prism[1]);
        double angle = theta == null ? 0 : call.number("--theta", theta, true, "finite");
        return (bottom, top) -> Volume.prism(bottom, top, sizeX, sizeY, angle);
    }

    private double positive(String option, double length) {
        return call.number(option, length, length > 0, "a positive radius or size");
    }

    private static Vec3 end(Hits hits, int number) {
        Hit hit = hits.get(number);
        if (hit.type() != HitType.XYZ) {
            throw new InputException("hit " + number + " is of type " + hit.type() + ", but --between needs XYZ hits");
        }
        return hit.position();
    }
}
