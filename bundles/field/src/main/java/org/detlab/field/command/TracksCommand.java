package org.detlab.field.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.detlab.api.Job;
import org.detlab.api.command.CommandName;
import org.detlab.api.command.DetlabCommand;
import org.detlab.api.command.Result;
import org.detlab.api.field.FieldChord;
import org.detlab.api.field.Fields;
import org.detlab.api.field.MagneticField;
import org.detlab.api.field.TransverseMean;
import org.detlab.api.space.Line;
import org.detlab.api.space.Span;
import org.detlab.api.space.Vec3;
import org.detlab.api.table.Heading;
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

/** Finds where tracks cross a field. */
@Component(scope = ServiceScope.PROTOTYPE)
@CommandName("field:tracks")
@Command(
        description = "Finds where straight tracks enter and leave a field, and the mean field across them.",
        footer = "detlab field:tracks examples/field/magnets.rml --name beamline --tracks examples/field/tracks.csv")
public final class TracksCommand implements DetlabCommand {
    private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);

    private final Fields fields;
    private final Tables tables;

    @Mixin
    FieldArgument source = new FieldArgument();

    @Option(
            names = "--tracks",
            required = true,
            paramLabel = "T.csv",
            description = "Columns x, y, z in mm, and the direction dx, dy, dz.")
    Input tracks = Input.of(Path.of(""));

    @Mixin
    PrecisionOption precision = new PrecisionOption();

    @Activate
    public TracksCommand(@Reference Fields fields, @Reference Tables tables) {
        this.fields = fields;
        this.tables = tables;
    }

    @Override
    public Result call(Job job) {
        precision.check();
        Table input = tables.read(tracks, Need.numbers("x", "y", "z", "dx", "dy", "dz"), job);
        MagneticField field = source.open(fields, job);
        List<Heading> headings = new Headings()
                .flags("hit")
                .vector("in_")
                .vector("out_")
                .numbers("length")
                .vector("field_in_")
                .vector("field_out_")
                .numbers("field_length", "mean_bt")
                .vector("mean_bt")
                .list();
        return Result.of(Table.from(input::read, headings, (chunk, rows) -> {
            VectorColumn starts = VectorColumn.of(chunk, "");
            VectorColumn directions = VectorColumn.of(chunk, "d");
            chunk.forEachRow(row -> {
                job.stopIfCancelled();
                follow(field, new Line(starts.get(row), directions.get(row)), rows);
            });
        }));
    }

    private void follow(MagneticField field, Line track, Rows rows) {
        Span chord = field.chord(track);
        boolean hit = !chord.isEmpty();
        rows.flag(hit)
                .vector(hit ? track.at(chord.from()) : NOWHERE)
                .vector(hit ? track.at(chord.to()) : NOWHERE)
                .number(chord.length());
        Optional<FieldChord> across = fields.fieldChord(field, track);
        rows.vector(across.map(FieldChord::start).orElse(NOWHERE))
                .vector(across.map(FieldChord::end).orElse(NOWHERE));
        TransverseMean mean = across.map(fields::mean).orElse(TransverseMean.ZERO);
        rows.number(across.map(FieldChord::length).orElse(0.0))
                .number(mean.bt())
                .vector(mean.vector());
    }
}
