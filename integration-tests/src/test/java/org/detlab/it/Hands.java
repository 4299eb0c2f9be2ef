package org.detlab.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.plaf.basic.ComboPopup;
import javax.swing.table.JTableHeader;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.FailOnThreadViolationRepaintManager;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.timing.Pause;

/** A user's hands and eyes on the window. Since all its work is done in the background, each look waits. */
final class Hands {
    private static final int PATIENCE_MILLIS = Integer.getInteger("patience", 40_000);

    final Robot robot = BasicRobot.robotWithCurrentAwtHierarchy();
    final FrameFixture window;

    Hands() {
        robot.settings().delayBetweenEvents(10);
        robot.settings().simpleWaitForIdle(true);
        FailOnThreadViolationRepaintManager.install();
        window = new FrameFixture(robot, find(Frame.class, "detlab"));
    }

    /** Waits until a reading, made on the event thread, passes a test. */
    static <T> T await(String what, Callable<T> reading, Predicate<T> wanted) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        for (T seen = GuiActionRunner.execute(reading); ; seen = GuiActionRunner.execute(reading)) {
            if (wanted.test(seen)) {
                return seen;
            }
            assertThat(System.currentTimeMillis())
                    .as("waiting for %s, last seen: %s", what, seen)
                    .isLessThan(deadline);
            Pause.pause(30);
        }
    }

    <C extends Component> C find(Class<C> type, String name) {
        return await(name, () -> showing(type, name).findFirst(), Optional::isPresent)
                .orElseThrow();
    }

    /** Waits until one of the components of this name has a text that matches, and returns that text. */
    String read(String name, String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        return await(
                        name + " with " + pattern,
                        () -> showing(JComponent.class, name).map(Hands::text).toList(),
                        texts -> texts.stream().anyMatch(wanted.asPredicate()))
                .stream()
                .filter(wanted.asPredicate())
                .findFirst()
                .orElseThrow();
    }

    void click(String name) {
        robot.click(find(AbstractButton.class, name));
    }

    void menu(String name) {
        window.menuItem(name).click();
    }

    /** Without a window manager, only a click brings the keyboard back to the window after a dialog. */
    void focus(JComponent component) {
        robot.click(component);
        await(
                "the focus",
                () -> {
                    component.requestFocus();
                    return component.isFocusOwner();
                },
                Boolean::booleanValue);
    }

    void enter(String name, String text) {
        JTextComponent field = find(JTextComponent.class, name);
        focus(field);
        GuiActionRunner.execute(() -> field.setText(text));
        robot.pressAndReleaseKey(KeyEvent.VK_ENTER);
    }

    /** Runs a statement in the console, and waits for its end. */
    void execute(String statement) {
        enter("prompt", statement);
        read("transcript", Pattern.quote("detlab> " + statement));
        await("the end of " + statement, find(JButton.class, "Stop statement")::isEnabled, busy -> !busy);
    }

    void select(String path) {
        read("workspace", Pattern.quote(path.substring(path.lastIndexOf('/') + 1)));
        window.tree("workspace").clickPath(path);
    }

    void view(String title) {
        find(JTabbedPane.class, "views");
        window.tabbedPane("views").selectTab(title);
    }

    void chooseFile(String name) {
        JFileChooserFixture chooser = JFileChooserFinder.findFileChooser()
                .withTimeout(PATIENCE_MILLIS)
                .using(robot);
        GuiActionRunner.execute(() -> {
            chooser.target().setSelectedFile(Path.of(name).toAbsolutePath().toFile());
            chooser.target().approveSelection();
        });
        robot.waitForIdle();
    }

    /** Without a window manager, the mouse's click can come before a dialog is on the screen, and is then lost. */
    void answer(String text) {
        JButton button = JOptionPaneFinder.findOptionPane()
                .withTimeout(PATIENCE_MILLIS)
                .using(robot)
                .buttonWithText(text)
                .target();
        SwingUtilities.invokeLater(button::doClick);
        await("the end of the dialog", button::isShowing, showing -> !showing);
        robot.waitForIdle();
    }

    /** Hands a file to the window as the end of a drag does. Xvfb has no other program to drag it from. */
    void drop(Path file) {
        var frame = (JFrame) window.target();
        var files = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.isFlavorJavaFileListType();
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(file.toAbsolutePath().toFile());
            }
        };
        assertThat(GuiActionRunner.execute(
                        () -> frame.getTransferHandler().importData(new TransferHandler.TransferSupport(frame, files))))
                .isTrue();
        robot.waitForIdle();
    }

    /** Moves down the figure, at a share of its width, until the line below it matches, and returns that line. */
    String hover(double across, String pattern) {
        JComponent figure = find(JComponent.class, "figure");
        JLabel values = find(JLabel.class, "values");
        Rectangle area = GuiActionRunner.execute(() -> figure.getBounds());
        var step = new AtomicInteger();
        return await(
                pattern,
                () -> {
                    int i = step.getAndIncrement();
                    figure.dispatchEvent(new MouseEvent(
                            figure,
                            MouseEvent.MOUSE_MOVED,
                            0,
                            0,
                            (int) (across * area.width) + i % 3 * 9,
                            area.height / 5 + i / 3 * 9 % (area.height * 3 / 5),
                            0,
                            false));
                    return values.getText();
                },
                Pattern.compile(pattern).asPredicate());
    }

    void awaitFileList() {
        await(
                "the files",
                () -> everything()
                        .anyMatch(part ->
                                part instanceof JList<?> list && list.getModel().getSize() > 0),
                Boolean::booleanValue);
    }

    /** Asserts that Swing takes no text in sight for HTML, be it in a label, a cell, a tab or a tooltip. */
    void assertNoHtml() {
        assertThat(GuiActionRunner.execute(() -> everything()
                        .filter(JComponent.class::isInstance)
                        .flatMap(part -> html((JComponent) part))
                        .toList()))
                .isEmpty();
    }

    static int[] pixels(Component figure) {
        BufferedImage image = painted(figure);
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Keeps a picture of the window beside the distribution, for a person to look at. */
    void photograph(String name) throws IOException {
        Path folder = Files.createDirectories(
                Path.of(System.getProperty("detlab.home")).resolveSibling("screenshots"));
        Pause.pause(250);
        ImageIO.write(
                GuiActionRunner.execute(() -> painted(window.target())),
                "png",
                folder.resolve(name + ".png").toFile());
    }

    private static BufferedImage painted(Component component) {
        var image = new BufferedImage(component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_RGB);
        component.paint(image.createGraphics());
        return image;
    }

    private static Stream<String> html(JComponent part) {
        Stream<String> texts = Stream.ofNullable(part.getToolTipText());
        if (part instanceof JTabbedPane tabs) {
            texts = IntStream.range(0, tabs.getTabCount())
                    .boxed()
                    .flatMap(tab -> Stream.of(tabs.getTitleAt(tab), tabs.getToolTipTextAt(tab)));
        }
        return Stream.concat(
                texts.filter(BasicHTML::isHTMLString),
                Stream.concat(Stream.of(part), cells(part))
                        .map(JComponent.class::cast)
                        .filter(shown -> shown.getClientProperty(BasicHTML.propertyKey) != null)
                        .map(Hands::text));
    }

    /** Returns the renderer of each cell, set up for that cell. */
    private static Stream<Component> cells(JComponent part) {
        if (part instanceof JTree tree) {
            return IntStream.range(0, tree.getRowCount())
                    .mapToObj(row -> tree.getCellRenderer()
                            .getTreeCellRendererComponent(
                                    tree,
                                    tree.getPathForRow(row).getLastPathComponent(),
                                    false,
                                    false,
                                    true,
                                    row,
                                    false));
        }
        if (part instanceof JTable table) {
            return IntStream.range(0, table.getColumnCount())
                    .mapToObj(column -> table.prepareRenderer(table.getCellRenderer(0, column), 0, column));
        }
        if (part instanceof JTableHeader header) {
            JTable table = header.getTable();
            return IntStream.range(0, table.getColumnCount())
                    .mapToObj(column -> header.getDefaultRenderer()
                            .getTableCellRendererComponent(
                                    table, table.getColumnName(column), false, false, -1, column));
        }
        if (part instanceof JComboBox<?> box) {
            return items(((ComboPopup) box.getUI().getAccessibleChild(box, 0)).getList());
        }
        return part instanceof JList<?> list ? items(list) : Stream.empty();
    }

    private static <E> Stream<Component> items(JList<E> list) {
        return IntStream.range(0, list.getModel().getSize())
                .mapToObj(i -> list.getCellRenderer()
                        .getListCellRendererComponent(list, list.getModel().getElementAt(i), i, false, false));
    }

    private static Stream<Component> everything() {
        return Stream.of(Window.getWindows()).flatMap(Hands::family);
    }

    private static <C extends Component> Stream<C> showing(Class<C> type, String name) {
        return everything()
                .filter(part -> type.isInstance(part) && name.equals(part.getName()))
                .map(type::cast);
    }

    private static Stream<Component> family(Component head) {
        Stream<Component> children =
                head instanceof Container parent ? Stream.of(parent.getComponents()) : Stream.empty();
        return head.isShowing() ? Stream.concat(Stream.of(head), children.flatMap(Hands::family)) : Stream.empty();
    }

    /** Returns what a person, or a screen reader, gets from a component. */
    private static String text(JComponent part) {
        if (part instanceof JTextComponent field) {
            return field.getText();
        }
        if (part instanceof JLabel label) {
            return label.getText();
        }
        if (part instanceof JTree tree) {
            return lines(tree.getRowCount(), row -> tree.getPathForRow(row).getLastPathComponent());
        }
        if (part instanceof JTabbedPane tabs) {
            return lines(tabs.getTabCount(), tabs::getTitleAt);
        }
        if (part instanceof JList<?> list) {
            return lines(list.getModel().getSize(), list.getModel()::getElementAt);
        }
        if (part instanceof JTable table) {
            int top = Math.max(0, table.rowAtPoint(table.getVisibleRect().getLocation()));
            return lines(
                    Math.min(60, table.getRowCount() - top),
                    row -> lines(table.getColumnCount(), column -> table.getValueAt(top + row, column))
                            .replace('\n', '|'));
        }
        return String.valueOf(part.getAccessibleContext().getAccessibleDescription());
    }

    private static String lines(int count, IntFunction<Object> line) {
        return IntStream.range(0, count).mapToObj(line).map(String::valueOf).collect(Collectors.joining("\n"));
    }
}
