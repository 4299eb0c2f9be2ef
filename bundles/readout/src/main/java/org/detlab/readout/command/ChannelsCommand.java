package org.detlab.readout.command;

import java.util.List;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.Sections;
import org.detlab.api.readout.Channel;
import org.detlab.api.readout.ReadoutModule;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Table;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("readout:channels")
@Command(
        description = {
            "Lists the channels of a readout, with their daq ids and positions.",
            "u and v are in the plane, x, y and z in the world (mm). A coordinate that changes along a strip is nan."
        },
        footer = "detlab readout:channels examples/tpc/tpc.rml")
public final class ChannelsCommand implements DetlabCommand {
    private static final List<Heading> HEADINGS = new Headings()
            .wholes("plane", "module", "channel", "daq_id", "pixels")
            .numbers("u", "v", "x", "y", "z")
            .list();

    private final Sections sections;

    @Mixin
    ReadoutArgument readout;

    @Activate
    public ChannelsCommand(@Reference Sections sections) {
        this.sections = sections;
    }

    @Override
    public Result call(Job job) {
        List<List<Channel>> modules = readout.load(sections, job).planes().stream()
                .flatMap(plane -> plane.modules().stream())
                .map(ReadoutModule::channels)
                .toList();
        return Result.of(Table.from(() -> Cursor.over(modules), HEADINGS, (channels, rows) -> {
            for (Channel channel : channels) {
                rows.whole(channel.plane())
                        .whole(channel.module())
                        .whole(channel.id())
                        .whole(channel.daqId());
                rows.whole(channel.pixels())
                        .number(channel.u())
                        .number(channel.v())
                        .vector(channel.position());
            }
        }));
    }
}
