package org.detlab.gui.pane;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.detlab.api.table.Heading;
import org.detlab.api.table.Scalar;
import org.detlab.api.table.Table;
import org.detlab.api.table.Tables;
import org.detlab.gui.kit.Activity;
import org.detlab.gui.kit.Backend;
import org.detlab.gui.kit.FileChoice;
import org.detlab.gui.kit.Ui;

/** A table of any length. Only the rows near those in sight are in memory; others are fetched as the user scrolls. */
public final class TablePane extends JPanel {
    /** Swing measures a table's height in an int of pixels. */
    private static final int MOST_ROWS = 40_000_000;

    private static final int MEASURED_ROWS = 40;

    private final Activity activity;
    private final Model model = new Model();
    private final JTable grid;
    private RowWindow window;
    private boolean broken;

    public TablePane(Backend backend, RowWindow first) {
        super(new BorderLayout());
        window = first;
        activity = new Activity(backend);
        grid = Ui.named("rows", new JTable(model));
        grid.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        grid.setFillsViewportHeight(true);
        grid.getTableHeader().setReorderingAllowed(false);
        IntStream.range(0, model.getColumnCount()).forEach(this::fit);
        String count = first.total()
                + (first.total() == 1 ? " row" : " rows")
                + (first.total() > MOST_ROWS ? ", of which the first " + MOST_ROWS + " are shown" : "");
        JButton save = Ui.button("Save CSV…", () -> save(window.whole(), backend, activity));
        save.putClientProperty("JButton.buttonType", "toolBarButton");
        add(Ui.scroll(grid));
        add(Ui.column(Ui.row(Ui.named("count", Ui.faint(count)), save), activity), BorderLayout.SOUTH);
    }

    /** Returns a cell of the selected row. */
    public Optional<String> selected(int column) {
        return grid.getSelectedRow() < 0 ? Optional.empty() : window.cell(grid.getSelectedRow(), column);
    }

    public void onSelection(Runnable action) {
        grid.getSelectionModel().addListSelectionListener(event -> action.run());
    }

    static void save(Table table, Backend backend, Activity activity) {
        FileChoice.toSave(activity.getRootPane(), "Save the table", "table.csv")
                .ifPresent(file -> activity.run(
                        job -> backend.ask(Tables.class, tables -> tables.write(table, file, job)),
                        rows -> backend.transcript().println("wrote " + file + ": " + rows + " rows")));
    }

    private void fit(int column) {
        Heading heading = window.table().headings().get(column);
        DefaultTableCellRenderer cells = Ui.plain(new DefaultTableCellRenderer());
        cells.setHorizontalAlignment(
                heading.scalar() == Scalar.STRING || heading.scalar() == Scalar.BOOL || heading.depth() > 0
                        ? SwingConstants.LEFT
                        : SwingConstants.RIGHT);
        int widest = Stream.concat(
                        Stream.of(heading.name(), window.total() > MEASURED_ROWS ? "0" + window.total() : ""),
                        IntStream.range(0, MEASURED_ROWS)
                                .mapToObj(row -> window.cell(row, column).orElse("")))
                .mapToInt(grid.getFontMetrics(grid.getFont())::stringWidth)
                .max()
                .orElse(0);
        grid.getColumnModel().getColumn(column).setCellRenderer(cells);
        grid.getColumnModel().getColumn(column).setPreferredWidth(Math.min(900, widest + 24));
    }

    /** The repaint at the end asks again for whatever is in sight by then. */
    private String fetch(int row) {
        if (!activity.isBusy() && !broken) {
            RowWindow known = window;
            activity.run(
                    job -> known.around(row, job),
                    fetched -> {
                        window = fetched;
                        broken = fetched.cell(row, 0).isEmpty();
                        grid.repaint();
                    },
                    () -> broken = true);
        }
        return "…";
    }

    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return (int) Math.min(MOST_ROWS, window.total());
        }

        @Override
        public int getColumnCount() {
            return window.table().headings().size();
        }

        @Override
        public String getColumnName(int column) {
            return Ui.literal(window.table().headings().get(column).name());
        }

        @Override
        public String getValueAt(int row, int column) {
            return window.cell(row, column).orElseGet(() -> fetch(row));
        }
    }
}
