package org.detlab.field.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.field.BufferGas;
import org.detlab.api.field.FieldCursor;
import org.detlab.api.field.Fields;
import org.detlab.api.field.MagneticField;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.api.table.VectorColumn;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Looks up a field at points. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("field:at")
@Command(
        description = "Gives the magnetic field at points, and the gas's effect on a photon there.",
        footer = "detlab field:at examples/field/magnets.rml --name solenoid --points examples/field/points.csv")
public final class AtCommand implements DetlabCommand {
    private static final List<String> DIRECTION = List.of("dx", "dy", "dz");

    private final Fields fields;
    private final Tables tables;

    @Mixin
    FieldArgument source = new FieldArgument();

    @Option(
            names = "--points",
            required = true,
            paramLabel = "P.csv",
            description =
                    "Columns x, y, z in mm; optionally a direction dx, dy, dz (default along z) and an energy in keV.")
    Input points = Input.of(Path.of(""));

    @Activate
    public AtCommand(@Reference Fields fields, @Reference Tables tables) {
        this.fields = fields;
        this.tables = tables;
    }

    @Override
    public Result call(Job job) {
        List<Need> needs = new ArrayList<>(Need.numbers("x", "y", "z"));
        Need.numbers("dx", "dy", "dz", "energy").forEach(need -> needs.add(need.optional()));
        Table input = tables.read(points, needs, job);
        List<String> lacking =
                DIRECTION.stream().filter(name -> !input.names().contains(name)).toList();
        if (!lacking.isEmpty() && !lacking.equals(DIRECTION)) {
            throw new InputException(
                    points.location(),
                    "the direction lacks " + String.join(" and ", lacking) + "; give all of dx, dy and dz, or none");
        }
        Headings columns =
                new Headings().vector("").wholes("volume").vector("b").numbers("b", "bt");
        if (input.names().contains("energy")) {
            columns.numbers("photon_mass_ev", "absorption_per_cm");
        }
        MagneticField field = source.open(fields, job);
        LongAdder outside = job.tally("points outside every volume, where the field is 0");
        return Result.of(Table.from(input::read, columns.list(), (chunk, rows) -> lookUp(field, chunk, rows, outside)));
    }

    private static void lookUp(MagneticField field, Chunk chunk, Rows rows, LongAdder outside) {
        FieldCursor cursor = field.cursor();
        VectorColumn positions = VectorColumn.of(chunk, "");
        VectorColumn directions = chunk.has("dx") ? VectorColumn.of(chunk, "d") : null;
        double[] energies = chunk.has("energy") ? chunk.doubles("energy") : null;
        chunk.forEachRow(row -> {
            Vec3 point = positions.get(row);
            int volume = cursor.moveTo(point.x(), point.y(), point.z());
            if (volume < 0) {
                outside.increment();
            }
            Vec3 direction = directions == null ? Vec3.Z : directions.get(row).unit();
            rows.vector(point)
                    .whole(volume)
                    .vector(cursor.field())
                    .number(cursor.field().length())
                    .number(cursor.bt(direction));
            if (energies != null) {
                BufferGas gas =
                        volume < 0 ? BufferGas.VACUUM : field.volume(volume).gas();
                rows.number(gas.photonMass(energies[row])).number(gas.absorptionPerCm(energies[row]));
            }
        });
    }
}
