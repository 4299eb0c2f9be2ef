package org.detlab.readout.command;

import java.nio.file.Path;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.TextFiles;
import org.detlab.readout.gas.GasTable;
import org.detlab.readout.gas.GasTable.Transport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("readout:gas")
@Command(
        description = {
            "Reads drift velocity (mm/us) and diffusion from a Garfield gas table.",
            "What the table does not hold is nan."
        },
        footer = "detlab readout:gas argon.gas --points fields.csv")
public final class GasCommand implements DetlabCommand {
    private static final List<Heading> HEADINGS = new Headings()
            .numbers("drift_velocity", "diffusion_l_sqrt_cm", "diffusion_t_sqrt_cm")
            .list();

    private final Tables tables;
    private final TextFiles textFiles;

    @Parameters(index = "0", paramLabel = "FILE.gas", description = "A table in Garfield's format, version 12.")
    Path file;

    @Option(
            names = "--points",
            required = true,
            paramLabel = "P.csv",
            description = "A table of field_v_cm and pressure_atm.")
    Input points;

    @Activate
    public GasCommand(@Reference Tables tables, @Reference TextFiles textFiles) {
        this.tables = tables;
        this.textFiles = textFiles;
    }

    @Override
    public Result call(Job job) {
        GasTable gas = GasTable.read(file, textFiles);
        Table table = tables.read(points, Need.numbers("field_v_cm", "pressure_atm"), job);
        return Result.of(Table.from(table::read, HEADINGS, (chunk, rows) -> {
            job.stopIfCancelled();
            double[] fields = chunk.doubles("field_v_cm");
            double[] pressures = chunk.doubles("pressure_atm");
            for (int row = 0; row < chunk.size(); row++) {
                if (fields[row] < 0 || pressures[row] <= 0) {
                    throw new InputException(
                            chunk.place(row),
                            "field_v_cm must be 0 or more and pressure_atm above 0, not " + Numbers.text(fields[row])
                                    + " and " + Numbers.text(pressures[row]));
                }
                double field = fields[row] / GasTable.MM_PER_CM;
                double pressure = pressures[row] * GasTable.BAR_PER_ATM;
                rows.number(gas.at(Transport.VELOCITY, field, pressure))
                        .number(gas.at(Transport.LONGITUDINAL, field, pressure))
                        .number(gas.at(Transport.TRANSVERSE, field, pressure));
            }
        }));
    }
}
