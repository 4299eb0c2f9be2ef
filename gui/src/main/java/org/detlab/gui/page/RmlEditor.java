package org.detlab.gui.page;

import com.formdev.flatlaf.FlatLaf;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import org.detlab.gui.kit.Ui;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SyntaxConstants;
import org.fife.ui.rsyntaxtextarea.Theme;
import org.fife.ui.rtextarea.RTextScrollPane;

/** RML text with highlighting, and marks at the lines of its faults. */
final class RmlEditor extends JPanel {
    private static final Color ERROR = new Color(0xdb5860);
    private static final Color WARNING = new Color(0xeda200);

    private final RSyntaxTextArea area = Ui.named("editor", new RSyntaxTextArea());
    private final RTextScrollPane scroll = new RTextScrollPane(area);
    private String lineEnd = "\n";

    /** A remark on a line, counted from 1. */
    record Mark(int line, String message, boolean isError) {}

    RmlEditor() {
        super(new BorderLayout());
        area.setSyntaxEditingStyle(SyntaxConstants.SYNTAX_STYLE_XML);

        area.setTabSize(2);
        area.setTabsEmulated(true);
        area.setEditable(false);
        scroll.setIconRowHeaderEnabled(true);
        scroll.setBorder(Ui.margin(0, 0));
        add(scroll);
        addPropertyChangeListener("background", change -> SwingUtilities.invokeLater(this::followTheme));
        followTheme();
    }

    void onEdit(Runnable action) {
        Ui.onEdit(area, action);
    }

    void load(String text) {
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        area.setText(text.replace("\r\n", "\n"));
        area.setCaretPosition(0);
        area.discardAllEdits();
        area.setEditable(true);
    }

    /** Returns the text, with the line ends that the file had. */
    String text() {
        return area.getText().replace("\n", lineEnd);
    }

    void goTo(long line) {
        area.setCaretPosition(area.getDocument()
                .getDefaultRootElement()
                .getElement(index(line))
                .getStartOffset());
    }

    void mark(List<Mark> marks) {
        area.removeAllLineHighlights();
        scroll.getGutter().removeAllTrackingIcons();
        for (Mark mark : marks) {
            Color color = mark.isError ? ERROR : WARNING;
            try {
                area.addLineHighlight(
                        index(mark.line), new Color(color.getRed(), color.getGreen(), color.getBlue(), 50));
                scroll.getGutter().addLineTrackingIcon(index(mark.line), new Dot(color), Ui.literal(mark.message));
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private int index(long line) {
        return (int) Math.max(0, Math.min(area.getLineCount(), line) - 1);
    }

    private void followTheme() {
        try (InputStream theme =
                Theme.class.getResourceAsStream("themes/" + (FlatLaf.isLafDark() ? "dark" : "idea") + ".xml")) {
            Theme.load(
                            theme,
                            UIManager.getFont("monospaced.font")
                                    .deriveFont(UIManager.getFont("small.font").getSize2D()))
                    .apply(area);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Dot(Color color) implements Icon {
        @Override
        public void paintIcon(Component owner, Graphics graphics, int x, int y) {
            graphics.setColor(color);
            graphics.fillOval(x + 1, y + 1, 10, 10);
        }

        @Override
        public int getIconWidth() {
            return 12;
        }

        @Override
        public int getIconHeight() {
            return 12;
        }
    }
}
