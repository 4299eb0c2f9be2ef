package org.detlab.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.detlab.api.Job;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.event.EventBatch;
import org.detlab.api.event.EventCodec;
import org.detlab.api.event.EventFormat;
import org.detlab.api.event.EventSource;
import org.detlab.api.process.NoEvent;
import org.detlab.api.process.Observable;
import org.detlab.api.process.ProcessType;
import org.detlab.api.process.Step;
import org.detlab.api.process.StepSetup;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Column;
import org.detlab.api.table.Cursor;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Input;
import org.detlab.api.table.Need;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;

/** Small process types whose event is one number, and the files that hold such events. */
final class Toys {
    static final Key<Double> RADIUS =
            Key.quantity("targetRadius", Dimension.LENGTH, "A key to store.").byDefault("2cm");
    static final Key<Double> LIMIT = Key.number("limit", "Where it fails.").byDefault("1e99");

    static final Key<String> TABLE = Key.text("table", "A file to read.").optional();

    private Toys() {}

    record Type<I, O>(Class<I> input, Class<O> output, BiFunction<Settings, StepSetup, Step<I, O>> steps)
            implements ProcessType<I, O> {
        @Override
        public Schema schema() {
            return Schema.of("A toy.", RADIUS, LIMIT, TABLE);
        }

        @Override
        public Step<I, O> create(Settings settings, StepSetup setup) {
            return steps.apply(settings, setup);
        }
    }

    /** Gives numbers between 0 and 1. */
    static ProcessType<?, ?> source() {
        return new Type<>(NoEvent.class, Double.class, (settings, setup) -> {
            settings.find(TABLE).ifPresent(settings.element()::file);
            setup.record("totalFlux", 2.5);
            setup.record("range", new double[] {1, 2});
            return (none, context) -> context.random().nextDouble();
        });
    }

    static ProcessType<?, ?> meter() {
        return new Type<>(Double.class, Double.class, (settings, setup) -> {
            int value = setup.declare(Observable.number("value", "keV", ""));
            int noise = setup.declare(Observable.number("noise", "", ""));
            int large = setup.declare(Observable.count("large", ""));
            double limit = settings.get(LIMIT);
            return (number, context) -> {
                if (context.eventId() >= limit) {
                    throw new IllegalStateException("too far");
                }
                context.set(value, number);
                context.set(noise, context.random().nextGaussian());
                if (number > 0.5) {
                    context.set(large, 1);
                }
                return number;
            };
        });
    }

    static ProcessType<?, ?> speller() {
        return new Type<>(Double.class, String.class, (settings, setup) -> (number, context) -> number.toString());
    }

    /** Writes its version into each event's row; a negative one fails instead. */
    static ProcessType<?, ?> stamp(String observable, int version) {
        return new Type<>(Object.class, Object.class, (settings, setup) -> {
            int slot = setup.declare(Observable.count(observable, "").always());
            return (event, context) -> {
                if (version < 0) {
                    throw new NoClassDefFoundError("broken");
                }
                context.set(slot, version);
                return event;
            };
        });
    }

    static final class Codec implements EventCodec<Double> {
        @Override
        public Class<Double> kind() {
            return Double.class;
        }

        @Override
        public String name() {
            return "numbers";
        }

        @Override
        public List<Heading> headings() {
            return List.of(new Heading("twice", Scalar.FLOAT64, 1));
        }

        @Override
        public Chunk encode(List<Double> events) {
            int[] starts =
                    IntStream.rangeClosed(0, events.size()).map(row -> 2 * row).toArray();
            double[] items = IntStream.range(0, 2 * events.size())
                    .mapToDouble(item -> events.get(item / 2))
                    .toArray();
            return new Chunk(headings(), List.of(new Column.Lists(starts, new Column.Doubles(items))));
        }

        @Override
        public List<Double> decode(Chunk rows) {
            Column.Lists lists = rows.lists("twice");
            return IntStream.range(0, rows.size())
                    .mapToObj(row -> ((Column.Doubles) lists.items()).values()[lists.starts()[row] + 1])
                    .toList();
        }
    }

    /** Reads {@code *.txt} with the columns id and number, and cannot tell how many there are. */
    record TextFormat(Tables tables) implements EventFormat {
        @Override
        public Optional<EventSource<?>> open(Input input, Class<?> kind, Job job) {
            if (!input.location().file().endsWith(".txt")) {
                return Optional.empty();
            }
            Table table = tables.read(input, List.of(Need.whole("id"), Need.number("number")), job);
            return Optional.of(new EventSource<Double>() {
                @Override
                public Class<Double> kind() {
                    return Double.class;
                }

                @Override
                public Cursor<EventBatch<Double>> read() {
                    return table.read()
                            .map(chunk -> new EventBatch<>(
                                    chunk.longs("id"),
                                    Arrays.stream(chunk.doubles("number"))
                                            .boxed()
                                            .toList(),
                                    null));
                }
            });
        }
    }
}
