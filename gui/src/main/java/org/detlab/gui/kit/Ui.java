package org.detlab.gui.kit;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.border.Border;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;

/** Small widgets, made the same way everywhere. None of them takes a user's text for HTML. */
public final class Ui {
    private Ui() {}

    public static <C extends JComponent> C named(String name, C component) {
        component.setName(name);
        return component;
    }

    public static <C extends JComponent> C plain(C component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** Returns text for where Swing cannot be told to leave HTML alone: tabs, tooltips, headers and file lists. */
    public static String literal(String text) {
        return BasicHTML.isHTMLString(text) ? " " + text : text;
    }

    /** Applies one of FlatLaf's style classes, such as {@code h2} or {@code monospaced}. */
    public static <C extends JComponent> C styled(String style, C component) {
        component.putClientProperty("FlatLaf.styleClass", style);
        return component;
    }

    public static JLabel label(String text) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        return label;
    }

    public static JLabel faint(String text) {
        JLabel label = label(text);
        label.putClientProperty("FlatLaf.style", "foreground: $Label.disabledForeground");
        return label;
    }

    /** Returns text that wraps and can be copied. */
    public static JTextArea paragraph(String text) {
        var area = new JTextArea(text);
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        return area;
    }

    public static JButton button(String text, Runnable action) {
        var button = new JButton(text);
        button.addActionListener(event -> action.run());
        return named(text, button);
    }

    public static JTextField field(int columns, String placeholder) {
        var field = new JTextField(columns);
        field.putClientProperty("JTextField.placeholderText", placeholder);
        return field;
    }

    public static JComboBox<String> choice(List<String> words) {
        var box = new JComboBox<>(words.toArray(String[]::new));
        box.setRenderer(plain(new DefaultListCellRenderer()));
        box.setMaximumRowCount(20);
        return box;
    }

    /** Returns a component with its label before it. */
    public static JComponent labelled(String text, JComponent component) {
        JLabel label = label(text);
        label.setLabelFor(component);
        var pair = new JPanel(new BorderLayout(6, 0));
        pair.add(label, BorderLayout.WEST);
        pair.add(component);
        return pair;
    }

    /** Returns components side by side, on as many lines as they need. */
    public static JPanel row(JComponent... parts) {
        var row = new JPanel(new WrappingLayout());
        Stream.of(parts).forEach(row::add);
        row.addComponentListener(onResize(row::revalidate));
        return row;
    }

    /** Returns components above one another, each as high as it likes. */
    public static JPanel column(JComponent... parts) {
        var column = new JPanel(new GridBagLayout());
        Stream.of(parts).forEach(part -> stack(column, part));
        return column;
    }

    public static void stack(JPanel column, JComponent part) {
        var place = new GridBagConstraints();
        place.gridx = 0;
        place.weightx = 1;
        place.fill = GridBagConstraints.HORIZONTAL;
        column.add(part, place);
    }

    /** Returns a component that takes all the room below a head. */
    public static JPanel headed(JComponent head, JComponent body) {
        var panel = new JPanel(new BorderLayout());
        panel.add(head, BorderLayout.NORTH);
        panel.add(body);
        return panel;
    }

    public static JScrollPane scroll(JComponent content) {
        var scroll = new JScrollPane(content);
        scroll.setBorder(margin(0, 0));
        scroll.getVerticalScrollBar().setUnitIncrement(20);
        return scroll;
    }

    /** Returns two components, of which the first has this share of the room. */
    public static JSplitPane split(int orientation, double share, JComponent first, JComponent second) {
        for (JComponent part : List.of(first, second)) {
            part.setMinimumSize(new Dimension(40, 40));
            part.setPreferredSize(part.getMinimumSize());
        }
        var split = new JSplitPane(orientation, first, second);
        split.setResizeWeight(share);
        return split;
    }

    public static Border margin(int vertical, int horizontal) {
        return BorderFactory.createEmptyBorder(vertical, horizontal, vertical, horizontal);
    }

    /** Makes a component the only content of a holder. */
    public static void fill(JPanel holder, JComponent content) {
        holder.removeAll();
        holder.add(content);
        holder.revalidate();
        holder.repaint();
    }

    /** Binds a key, as {@link KeyStroke} spells it, while a component has the focus. */
    public static void onKey(JComponent component, String key, Runnable action) {
        component.registerKeyboardAction(event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_FOCUSED);
    }

    public static void onEdit(JTextComponent text, Runnable action) {
        text.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    public static ComponentAdapter onResize(Runnable action) {
        return new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                action.run();
            }
        };
    }

    /** Acts when a component first comes into sight, so that a tab which nobody opens costs nothing. */
    public static void onFirstSight(JComponent component, Runnable action) {
        var seen = new AtomicBoolean();
        component.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                // While tabs are being added, each is in sight for a moment.
                SwingUtilities.invokeLater(() -> {
                    if (component.isShowing() && !seen.getAndSet(true)) {
                        action.run();
                    }
                });
            }
        });
    }

    /** Asks a question, and returns the place of the answer, or -1 if the dialog was closed. */
    public static int ask(JComponent parent, String question, String... answers) {
        return JOptionPane.showOptionDialog(
                parent,
                label(question),
                "detlab",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[0]);
    }
}
