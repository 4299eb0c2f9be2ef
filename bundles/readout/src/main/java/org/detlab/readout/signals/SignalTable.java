package org.detlab.readout.signals;

import java.util.List;
import java.util.Optional;
import org.detlab.api.Faults;
import org.detlab.api.Job;
import org.detlab.api.OutputFile;
import org.detlab.api.event.EventBatch;
import org.detlab.api.event.EventFormat;
import org.detlab.api.event.EventSource;
import org.detlab.api.readout.Signals;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Headings;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Rows;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Signals as a table with a row for each point. */
@Component
public final class SignalTable implements EventFormat {
    public static final List<Heading> HEADINGS =
            new Headings().wholes("event", "daq_id").numbers("time", "charge").list();
    private static final List<Need> NEEDS =
            HEADINGS.stream().map(heading -> new Need(heading, true, false)).toList();

    private final Tables tables;

    @Activate
    public SignalTable(@Reference Tables tables) {
        this.tables = tables;
    }

    /** Adds the rows of one event under {@link #HEADINGS}. */
    public static void list(long event, Signals signals, Rows rows) {
        for (int signal = 0; signal < signals.size(); signal++) {
            for (int point = signals.start(signal); point < signals.end(signal); point++) {
                rows.whole(event)
                        .whole(signals.daqId(signal))
                        .number(signals.time(point))
                        .number(signals.charge(point));
            }
        }
    }

    @Override
    public Optional<EventSource<?>> open(Input input, Class<?> kind, Job job) {
        boolean rootFile = input instanceof Input.OfFile file
                && OutputFile.ending(file.path()).equals("root");
        if (rootFile || !(kind == Signals.class || (kind == Object.class && hasColumns(input)))) {
            return Optional.empty();
        }
        return Optional.of(new Source(tables.read(input, NEEDS, job)));
    }

    private boolean hasColumns(Input input) {
        return new Faults()
                .attempt(() -> tables.read(input, NEEDS, Job.silent()))
                .isPresent();
    }

    private record Source(Table table) implements EventSource<Signals> {
        @Override
        public Class<Signals> kind() {
            return Signals.class;
        }

        @Override
        public Cursor<EventBatch<Signals>> read() {
            return new SignalRows(table.read());
        }
    }
}
