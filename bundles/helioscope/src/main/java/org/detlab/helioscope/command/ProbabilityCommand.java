package org.detlab.helioscope.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Numbers;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.config.SectionAddress;
import org.detlab.api.config.Sections;
import org.detlab.api.field.BufferGas;
import org.detlab.api.field.FieldOptions;
import org.detlab.api.field.Fields;
import org.detlab.api.field.MagneticField;
import org.detlab.api.helioscope.Axion;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.helioscope.conversion.Conversion;
import org.detlab.helioscope.event.AxionRows;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes the probability of conversion, in a constant field or along tracks through any field. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("axion:probability")
@Command(
        description = {
            "Computes the chance that an axion leaves a magnetic field as a photon.",
            "Give --b, --length and --points for a constant field, or FIELD and --tracks."
        },
        footer = {
            "detlab axion:probability --b 2 --length 10000 --points examples/helioscope/axions.csv",
            "detlab axion:probability examples/helioscope/helioscope.rml --tracks examples/helioscope/axions.csv"
        })
public final class ProbabilityCommand implements DetlabCommand {
    private final Fields fields;
    private final Sections sections;
    private final Tables tables;

    @Parameters(index = "0", arity = "0..1", paramLabel = "FIELD", description = "An RML file with a field, or a map.")
    @Nullable
    Path file;

    @Mixin
    FieldOptions.WithVolume fieldOptions = new FieldOptions.WithVolume();

    @Option(
            names = "--tracks",
            paramLabel = "T.csv",
            description = "Columns x, y, z in mm, dx, dy, dz, energy in keV and mass_ev.")
    @Nullable
    Input tracks;

    @Option(names = "--b", paramLabel = "B", description = "The constant transverse field, in T.")
    @Nullable
    Double tesla;

    @Option(names = "--length", paramLabel = "L", description = "The length of the constant field, in mm.")
    @Nullable
    Double length;

    @Option(names = "--points", paramLabel = "P.csv", description = "Columns energy in keV and mass_ev.")
    @Nullable
    Input points;

    @Option(names = "--gas", paramLabel = "FILE.rml", description = "A buffer gas, which fills the whole chord.")
    @Nullable
    Path gasFile;

    @Option(
            names = "--gas-name",
            paramLabel = "NAME",
            description = "The buffer gas's section, if the file has several.")
    @Nullable
    String gasName;

    @Mixin
    CouplingOption coupling = new CouplingOption();

    @Activate
    public ProbabilityCommand(@Reference Fields fields, @Reference Sections sections, @Reference Tables tables) {
        this.fields = fields;
        this.sections = sections;
        this.tables = tables;
    }

    @Override
    public Result call(Job job) {
        if (file != null && tracks != null && tesla == null && length == null && points == null) {
            return Result.of(alongTracks(fields.open(fieldOptions.in(file), job), tracks, job));
        }
        if (file == null && tracks == null && tesla != null && length != null && points != null) {
            return Result.of(inConstantField(tesla, length, points, job));
        }
        throw new CommandLine.ParameterException(
                new CommandLine(this), "give either --b, --length and --points, or FIELD and --tracks");
    }

    private Table alongTracks(MagneticField field, Input input, Job job) {
        double factor = coupling.factorFrom(Conversion.COUPLING);
        Optional<BufferGas> gas = gas(job);
        Table axions = tables.read(
                input, Need.numbers("x", "y", "z", "dx", "dy", "dz", AxionRows.ENERGY, AxionRows.MASS), job);
        return Table.from(axions::read, numbers("probability", "length"), (chunk, rows) -> {
            List<Axion> batch = AxionRows.read(chunk);
            chunk.forEachRow(row -> {
                job.stopIfCancelled();
                Conversion conversion = Conversion.of(batch.get(row), field, gas);
                rows.number(factor * conversion.probability()).number(conversion.length());
            });
        });
    }

    private Table inConstantField(double b, double millimetres, Input input, Job job) {
        for (String option : fieldOptions.given()) {
            if (gasFile == null || !option.equals("--set")) {
                throw new InputException(option + " needs a FIELD; leave it out for a constant field");
            }
        }
        if (!Double.isFinite(b) || !Double.isFinite(millimetres) || millimetres < 0) {
            throw new InputException("--b is " + Numbers.text(b) + " and --length " + Numbers.text(millimetres)
                    + ", but both must be finite, and the length 0 or more");
        }
        double factor = coupling.factorFrom(Conversion.COUPLING);
        BufferGas gas = gas(job).orElse(BufferGas.VACUUM);
        Table axions = tables.read(input, Need.numbers(AxionRows.ENERGY, AxionRows.MASS), job);
        return Table.from(
                axions::read, numbers("probability", "photon_mass_ev", "absorption_per_cm"), (chunk, rows) -> {
                    double[] energies = AxionRows.energies(chunk);
                    double[] masses = AxionRows.masses(chunk);
                    chunk.forEachRow(row -> rows.number(factor
                                    * Conversion.inConstantField(b, millimetres, gas, energies[row], masses[row]))
                            .number(gas.photonMass(energies[row]))
                            .number(gas.absorptionPerCm(energies[row])));
                });
    }

    private Optional<BufferGas> gas(Job job) {
        if (gasFile == null && gasName != null) {
            throw new InputException("--gas-name " + gasName + " needs --gas FILE.rml");
        }
        return Optional.ofNullable(gasFile)
                .map(path -> sections.load(
                        new SectionAddress(path, gasName, fieldOptions.overrides()), BufferGas.class, job));
    }

    private static List<Heading> numbers(String... names) {
        return new Headings().numbers(names).list();
    }
}
