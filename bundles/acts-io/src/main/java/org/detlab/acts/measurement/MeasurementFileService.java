package org.detlab.acts.measurement;

import java.nio.file.Path;
import java.util.List;
import org.detlab.acts.file.TreeFiles;
import org.detlab.api.Job;
import org.detlab.api.geometry.GeometryId;
import org.detlab.api.measurement.MeasurementFiles;
import org.detlab.api.root.RootFiles;
import org.detlab.api.table.Input;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads and writes measurements and space points. */
@Component
public final class MeasurementFileService implements MeasurementFiles {
    private final TreeFiles files;

    @Activate
    public MeasurementFileService(@Reference RootFiles roots, @Reference Tables tables) {
        this.files = new TreeFiles(roots, tables);
    }

    @Override
    public Table measurements(Input input, @Nullable String tree, Job job) {
        return Measurements.open(files, input, tree, job);
    }

    @Override
    public long writeMeasurements(Table measurements, Path file, Job job) {
        return files.write(without(GeometryId.COLUMN.name(), measurements), file, Measurements.TREE, job);
    }

    @Override
    public Table spacePoints(List<Input> inputs, @Nullable String tree, Job job) {
        return SpacePoints.open(files, inputs, tree, job);
    }

    @Override
    public long writeSpacePoints(Table points, Path file, Job job) {
        return files.write(without("index", points), file, SpacePoints.TREE, job);
    }

    private static Table without(String column, Table table) {
        List<String> names =
                table.names().stream().filter(name -> !name.equals(column)).toList();
        return Table.of(names.stream().map(table::heading).toList(), () -> table.read(names));
    }
}
