package org.detlab.gui.pane;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextField;
import org.detlab.api.command.Usage;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.FileChoice;
import org.detlab.gui.kit.Memory;
import org.detlab.gui.kit.Ui;

/** The form of a command, made from its usage, above its result. */
public final class CommandForm extends JPanel {
    private final Usage usage;
    private final Memory memory;
    private final ResultPane result;
    private final Map<Usage.Argument, Supplier<String>> values = new LinkedHashMap<>();

    public CommandForm(Backend backend, Usage usage, Memory memory) {
        super(new BorderLayout());
        this.usage = usage;
        this.memory = memory;
        result = new ResultPane(backend, memory);
        JPanel fields = new JPanel(new GridBagLayout());
        fields.setBorder(Ui.margin(0, 4));
        usage.arguments().forEach(argument -> addRow(fields, argument));
        JPanel head = Ui.column(Ui.row(Ui.styled("h2", Ui.label(usage.name())), Ui.button("Call", this::call)));
        Stream.concat(
                        usage.description().stream().map(Ui::label),
                        usage.examples().stream().limit(1).map(Ui::faint))
                .forEach(line -> {
                    line.setBorder(Ui.margin(1, 8));
                    line.setToolTipText(Ui.literal(line.getText()));
                    Ui.stack(head, line);
                });
        head.setBorder(Ui.margin(4, 0));
        add(Ui.split(
                JSplitPane.VERTICAL_SPLIT, 0.5, Ui.headed(head, Ui.scroll(Ui.headed(fields, new JPanel()))), result));
    }

    /** Returns the words for what was typed as an argument. */
    static List<String> words(Usage.Argument argument, String text) {
        if (argument.kind() == Usage.Kind.FLAG) {
            return text.equals("true") ? List.of(argument.option()) : List.of();
        }
        return words(argument.option(), argument.repeats() ? List.of(text.split(";", -1)) : List.of(text));
    }

    /** Returns the values that are not blank, each after the option if there is one. */
    static List<String> words(String option, List<String> texts) {
        return texts.stream()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .flatMap(text -> option.isEmpty() ? Stream.of(text) : Stream.of(option, text))
                .toList();
    }

    private void call() {
        List<String> words = new ArrayList<>(List.of(usage.name()));
        values.forEach((argument, value) -> words.addAll(words(argument, value.get())));
        result.call(words);
    }

    private void addRow(JPanel fields, Usage.Argument argument) {
        String name = argument.option().isEmpty() ? argument.label() : argument.option();
        JComponent widget = widget(name, argument);
        JLabel label = Ui.label(name + (argument.required() ? " *" : ""));
        label.setLabelFor(widget);
        var place = new GridBagConstraints();
        place.gridy = values.size();
        place.insets = new Insets(2, 4, 2, 4);
        place.fill = GridBagConstraints.HORIZONTAL;
        fields.add(label, place);
        fields.add(widget, place);
        place.weightx = 1;
        JLabel description = Ui.faint(argument.description());
        description.setToolTipText(Ui.literal(argument.description()));
        description.setPreferredSize(new Dimension(100, description.getPreferredSize().height));
        fields.add(description, place);
    }

    private JComponent widget(String name, Usage.Argument argument) {
        if (argument.kind() == Usage.Kind.FLAG) {
            var box = new JCheckBox("", memory.get(name, "").equals("true"));
            box.addActionListener(event -> memory.put(name, box.isSelected()));
            values.put(argument, () -> Boolean.toString(box.isSelected()));
            return Ui.named(name, box);
        }
        if (!argument.choices().isEmpty() && !argument.repeats()) {
            JComboBox<String> box = Ui.choice(
                    Stream.concat(Stream.of(""), argument.choices().stream()).toList());
            box.setSelectedItem(memory.get(name, ""));
            box.addActionListener(event -> memory.put(name, String.valueOf(box.getSelectedItem())));
            values.put(argument, () -> memory.get(name, ""));
            return Ui.named(name, box);
        }
        JTextField field = memory.bind(name, Ui.field(20, argument.label() + (argument.repeats() ? "; …" : "")));
        field.addActionListener(event -> call());
        values.put(argument, field::getText);
        if (argument.kind() == Usage.Kind.FILE) {
            field.putClientProperty(
                    "JTextField.trailingComponent",
                    Ui.button(
                            "…",
                            () -> FileChoice.toOpen(this, name)
                                    .ifPresent(file -> field.setText((argument.repeats()
                                                            && !field.getText().isBlank()
                                                    ? field.getText() + "; "
                                                    : "")
                                            + file))));
        }
        return field;
    }
}
