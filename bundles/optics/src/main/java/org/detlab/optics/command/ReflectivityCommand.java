package org.detlab.optics.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.optics.Coating;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.optics.coating.Mirror;
import org.detlab.optics.coating.Response;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code optics:reflectivity}. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("optics:reflectivity")
@Command(
        description = "Gives the reflectivity and transmission of a coating, or writes its two tables.",
        footer =
                "detlab optics:reflectivity examples/optics/coatings.rml --name iridium --points examples/optics/angles.csv")
public final class ReflectivityCommand implements DetlabCommand {
    private final Sections sections;
    private final Tables tables;

    @CommandLine.Spec
    CommandLine.Model.CommandSpec command;

    @Mixin
    CoatedSection section = new CoatedSection();

    @Option(names = "--points", paramLabel = "P.csv", description = "Points, as energy in keV and grazing angle_deg.")
    @Nullable
    Input points;

    @Option(names = "--export", paramLabel = "DIR", description = "Writes both .N901f tables into this folder.")
    @Nullable
    Path folder;

    @Activate
    public ReflectivityCommand(@Reference Sections sections, @Reference Tables tables) {
        this.sections = sections;
        this.tables = tables;
    }

    @Override
    public Result call(Job job) {
        if (points != null && folder == null) {
            return Result.of(responses(section.mirror(sections, job), points, job));
        }
        if (points != null || folder == null) {
            throw new CommandLine.ParameterException(command.commandLine(), "give either --points or --export");
        }
        var rows = new Rows(Heading.text("file"));
        section.mirror(sections, job).export(folder, job).forEach(file -> rows.text(file.toString()));
        return Result.of(rows.toTable());
    }

    private Table responses(Mirror mirror, Input input, Job job) {
        Table given = tables.read(input, Need.numbers("energy", "angle_deg"), job);
        LongAdder beyondTable = job.tally(Coating.BEYOND_TABLE);
        return Table.from(
                given::read, List.of(Heading.number("reflectivity"), Heading.number("transmission")), (chunk, rows) -> {
                    double[] energies = chunk.doubles("energy");
                    double[] degrees = chunk.doubles("angle_deg");
                    chunk.forEachRow(i -> {
                        Response response = mirror.respond(energies[i], Math.toRadians(degrees[i]), beyondTable);
                        rows.number(response.reflectivity()).number(response.transmission());
                    });
                });
    }
}
