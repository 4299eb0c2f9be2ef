package org.detlab.hits.command;

import java.util.Arrays;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.PictureOption;
import org.detlab.api.command.Result;
import org.detlab.api.event.EventFiles;
import org.detlab.api.figure.Figure;
import org.detlab.api.figure.Figures;
import org.detlab.api.hits.HitInput;
import org.detlab.api.hits.Hits;
import org.detlab.api.mesh.FilledMesh;
import org.detlab.api.mesh.MeshOptions;
import org.detlab.api.mesh.Meshes;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hits:plot}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("hits:plot")
@Command(
        description = {
            "Draws an event in its three projections.",
            "Hits are coloured by energy, or by group when a mesh is given. Without --event, the first event is drawn."
        },
        footer = {
            "detlab hits:plot events.csv --event 7 --output event.png",
            "detlab hits:plot events.csv --origin -50,-50,0 --size 100 --nodes 26 --output groups.svg"
        })
public final class PlotCommand implements DetlabCommand {
    private final EventFiles files;
    private final Figures figures;
    private final @Nullable Meshes meshes;

    @Mixin
    HitInput input = new HitInput();

    @Mixin
    MeshOptions mesh = new MeshOptions();

    @Mixin
    PictureOption picture = new PictureOption();

    private record Drawn(Table table, Figure figure) {}

    @Activate
    public PlotCommand(
            @Reference EventFiles files,
            @Reference Figures figures,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Meshes meshes) {
        this.files = files;
        this.figures = figures;
        this.meshes = meshes;
    }

    @Override
    public Result call(Job job) {
        FilledMesh filled = mesh.isGiven() ? emptyMesh(job) : null;
        Drawn drawn = input.open(files, job).first((id, event) -> {
            Hits hits = event.withoutVeto();
            String title = "Event " + id + ": " + counted(hits.size(), "hit") + ", "
                    + Numbers.text(hits.totalEnergy(), 4) + " keV";
            Figure figure = filled == null ? Projections.byEnergy(title, hits) : grouped(title, hits, filled);
            Rows row =
                    new Headings().wholes("event", "n_hits").numbers("energy").rows();
            return new Drawn(
                    row.whole(id).whole(hits.size()).number(hits.totalEnergy()).toTable(), figure);
        });
        return picture.deliver(drawn.table, drawn.figure, figures, job);
    }

    private FilledMesh emptyMesh(Job job) {
        if (meshes == null) {
            throw new InputException("colouring by group needs the bundle org.detlab.mesh, of the feature tpc");
        }
        return meshes.empty(mesh.mesh(meshes, job));
    }

    private static Figure grouped(String title, Hits hits, FilledMesh filled) {
        int[] groups = Arrays.stream(filled.add(hits)).map(filled::groupOf).toArray();
        long leftOut =
                Arrays.stream(groups).filter(group -> group == FilledMesh.NONE).count();
        String key = leftOut == 0 ? "" : " (black: " + counted(leftOut, "hit") + " left out)";
        return Projections.byGroup(title + ", " + counted(filled.groupCount(), "group") + key, hits, groups);
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
