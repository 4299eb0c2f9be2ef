package org.detlab.gui.pane;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.figure.Axis;
import org.detlab.api.run.Run;
import org.detlab.api.run.RunOptions;
import org.detlab.api.run.RunRequest;
import org.detlab.api.run.RunStatus;
import org.detlab.api.run.Runs;
import org.detlab.api.table.Chunk;
import org.detlab.api.table.Input;
import org.detlab.api.table.Scalar;
import org.detlab.api.view.Control;
import org.detlab.gui.kit.Activity;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.Memory;
import org.detlab.gui.kit.Ui;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Starts and stops a run, with a histogram of any observable that fills meanwhile. */
public final class RunPane extends JPanel {
    private static final Set<String> REPEATING = Set.of("--input", "--set");

    private final Backend backend;
    private final Memory memory;
    private final Activity activity;
    private final FigurePane figure;
    private final JPanel options = Ui.row();
    private final JComboBox<String> observable = Ui.named("observable", Ui.choice(List.of()));
    private final JLabel status = Ui.named("status", Ui.label("Not started"));
    private final Timer clock = new Timer(250, tick -> update());
    private final Map<String, JTextField> fields = new LinkedHashMap<>();
    private @Nullable Filling filling;

    /** A run and its histograms, which one thread fills and another reads. */
    private record Filling(Run run, Map<String, LiveHistogram> histograms) {
        static Filling of(Run run) {
            Map<String, LiveHistogram> histograms = new LinkedHashMap<>();
            run.headings().stream()
                    .filter(heading -> heading.depth() == 0 && heading.scalar() != Scalar.STRING)
                    .forEach(heading -> histograms.put(
                            heading.name(),
                            new LiveHistogram(
                                    Axis.of(heading.name(), run.units().getOrDefault(heading.name(), "")),
                                    !heading.scalar().isFloating())));
            return new Filling(run, histograms);
        }

        void add(Chunk rows) {
            histograms.forEach((name, histogram) -> histogram.addAll(rows.doubles(name)));
        }
    }

    public RunPane(Backend backend, Memory memory) {
        super(new BorderLayout());
        this.backend = backend;
        this.memory = memory;
        activity = new Activity(backend);
        figure = new FigurePane(backend, memory);
        option("--events", "Events", 6, "as set up");
        option("--seed", "Seed", 6, "as set up");
        option("--input", "Input", 8, "as set up");
        option("--output", "Output", 8, "as set up");
        option("--set", "Set", 10, "NAME=VALUE; …");
        observable.addActionListener(event -> {
            memory.put("observable", String.valueOf(observable.getSelectedItem()));
            figure.resetZoom();
            update();
        });
        add(Ui.row(Ui.labelled("Observable", observable), status), BorderLayout.NORTH);
        add(figure);
        add(activity, BorderLayout.SOUTH);
    }

    /** Returns the fields of the run's options, for the page to place. */
    public JPanel options() {
        return options;
    }

    /** Returns the words of the run as the options stand. */
    public List<String> words(Path setup) {
        List<String> words = new ArrayList<>(List.of("run", setup.toString()));
        fields.forEach((option, field) -> words.addAll(CommandForm.words(
                option,
                REPEATING.contains(option) ? List.of(field.getText().split(";", -1)) : List.of(field.getText()))));
        return words;
    }

    public boolean isRunning() {
        return activity.isBusy();
    }

    public void stop() {
        activity.stop();
    }

    /** Starts the run, and hands over the file that it leaves, be that whole or partial. */
    public void start(Path setup, Consumer<Path> written) {
        List<String> words = words(setup);
        backend.transcript().typed(backend.session().spell(words));
        status.setText("Starting");
        filling = null;
        Runnable end = () -> {
            clock.stop();
            update();
            Optional.ofNullable(filling)
                    .map(ended -> ended.run.status().output())
                    .ifPresent(written);
        };
        activity.run(job -> execute(words, job), unused -> end.run(), () -> {
            status.setText("Failed");
            backend.recordFailure(words);
            end.run();
        });
    }

    @Override
    public void removeNotify() {
        clock.stop();
        super.removeNotify();
    }

    private Run execute(List<String> words, Job job) {
        return backend.ask(Runs.class, runs -> {
            Filling begun = Filling.of(runs.prepare(request(words), job));
            SwingUtilities.invokeLater(() -> begin(begun));
            begun.run.start().drain(begun::add);
            return begun.run;
        });
    }

    /** The options that the command {@code run} has too. */
    private static final class Call {
        @Mixin
        RunOptions rows = new RunOptions();

        @Option(names = "--output")
        @Nullable
        Path output;
    }

    private static RunRequest request(List<String> words) {
        var call = new Call();
        try {
            new CommandLine(call)
                    .setExpandAtFiles(false)
                    .registerConverter(Input.class, word -> Input.of(Path.of(word)))
                    .parseArgs(words.stream().skip(1).toArray(String[]::new));
        } catch (CommandLine.ParameterException wrong) {
            throw new InputException(String.valueOf(wrong.getMessage()));
        }
        return call.rows.request().withOutput(call.output);
    }

    private void option(String option, String label, int columns, String placeholder) {
        JTextField field = memory.bind(option, Ui.field(columns, placeholder));
        fields.put(option, field);
        options.add(Ui.labelled(label, field));
    }

    private void begin(Filling begun) {
        filling = begun;
        String first = Control.column("", "", begun.run.headings()).initial();
        String wanted = memory.get("observable", first);
        observable.setModel(new DefaultComboBoxModel<>(begun.histograms.keySet().toArray(String[]::new)));
        observable.setSelectedItem(begun.histograms.containsKey(wanted) ? wanted : first);
        clock.start();
    }

    private void update() {
        if (filling != null) {
            RunStatus now = filling.run.status();
            String remark = now.state() == RunStatus.State.WAITING ? " for " + now.remark() : "";
            status.setText(now.state() + remark + ": " + now.eventsIn() + " in, " + now.eventsOut() + " out");
            String name = String.valueOf(observable.getSelectedItem());
            Optional.ofNullable(filling.histograms.get(name))
                    .ifPresent(histogram -> figure.display(histogram.result()));
        }
    }
}
