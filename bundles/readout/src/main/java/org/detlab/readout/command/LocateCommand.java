package org.detlab.readout.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.PlaneFrame;
import org.detlab.api.readout.ReadoutModule;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.VectorColumn;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("readout:locate")
@Command(
        description = {
            "Finds the channel under each point.",
            "It takes the first plane with a channel there, else the first with a module. An id that is not found is -1."
        },
        footer = "detlab readout:locate examples/tpc/tpc.rml --points examples/tpc/hits.csv")
public final class LocateCommand implements DetlabCommand {
    private static final List<Heading> HEADINGS = new Headings()
            .wholes("plane", "module", "channel", "daq_id")
            .numbers("u", "v", "distance")
            .list();

    private final Sections sections;
    private final Tables tables;

    @Mixin
    ReadoutArgument readout;

    @Option(names = "--points", required = true, paramLabel = "P.csv", description = "A table of x, y and z in mm.")
    Input points;

    @Option(names = "--plane", paramLabel = "K", description = "Searches only this plane, counted from 0.")
    @Nullable
    Long plane;

    @Activate
    public LocateCommand(@Reference Sections sections, @Reference Tables tables) {
        this.sections = sections;
        this.tables = tables;
    }

    @Override
    public Result call(Job job) {
        ReadoutPlane[] planes =
                ReadoutArgument.planes(readout.load(sections, job), plane).toArray(ReadoutPlane[]::new);
        Table table = tables.read(points, Need.numbers("x", "y", "z"), job);
        return Result.of(Table.from(table::read, HEADINGS, (chunk, rows) -> {
            job.stopIfCancelled();
            VectorColumn column = VectorColumn.of(chunk, "");
            for (int row = 0; row < chunk.size(); row++) {
                locate(planes, column.x()[row], column.y()[row], column.z()[row], rows);
            }
        }));
    }

    private static void locate(ReadoutPlane[] planes, double x, double y, double z, Rows rows) {
        for (ReadoutPlane plane : planes) {
            Channel channel = plane.channelUnder(x, y, z);
            if (channel != null) {
                rows.whole(plane.number())
                        .whole(channel.module())
                        .whole(channel.id())
                        .whole(channel.daqId());
                addCoordinates(plane.frame(), x, y, z, rows);
                return;
            }
        }
        for (ReadoutPlane plane : planes) {
            ReadoutModule module = plane.moduleUnder(x, y, z);
            if (module != null) {
                rows.whole(plane.number()).whole(module.id()).whole(-1).whole(-1);
                addCoordinates(plane.frame(), x, y, z, rows);
                return;
            }
        }
        rows.whole(-1)
                .whole(-1)
                .whole(-1)
                .whole(-1)
                .number(Double.NaN)
                .number(Double.NaN)
                .number(Double.NaN);
    }

    private static void addCoordinates(PlaneFrame frame, double x, double y, double z, Rows rows) {
        rows.number(frame.u(x, y, z)).number(frame.v(x, y, z)).number(frame.distance(x, y, z));
    }
}
