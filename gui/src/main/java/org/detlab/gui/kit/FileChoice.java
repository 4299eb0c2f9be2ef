package org.detlab.gui.kit;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.filechooser.FileView;
import org.detlab.api.OutputFile;

/** The ways in which a user names files: dialogs and dropping. */
public final class FileChoice {
    private FileChoice() {}

    /** Asks for an existing file, with one of these endings or, without them, any. */
    public static Optional<Path> toOpen(JComponent parent, String title, String... endings) {
        JFileChooser chooser = chooser(title, endings);
        return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
                ? Optional.of(shortest(chooser.getSelectedFile().toPath()))
                : Optional.empty();
    }

    /** Asks for a file to write. A name without an ending gets that of the proposal. */
    public static Optional<Path> toSave(JComponent parent, String title, String proposal) {
        String ending = OutputFile.ending(Path.of(proposal));
        JFileChooser chooser = chooser(title, ending);
        chooser.setSelectedFile(new File(proposal));
        if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        Path chosen = shortest(chooser.getSelectedFile().toPath());
        Path file = OutputFile.ending(chosen).isEmpty() ? Path.of(chosen + "." + ending) : chosen;
        return !Files.exists(file) || Ui.ask(parent, file + " exists.", "Replace", "Cancel") == 0
                ? Optional.of(file)
                : Optional.empty();
    }

    /** Returns one spelling for each file: from the working folder if it lies below that, else in full. */
    public static Path shortest(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path full = file.toAbsolutePath().normalize();
        boolean below = full.startsWith(here) && !full.equals(here);
        // A name that starts with a dash would be taken for an option.
        return below && !here.relativize(full).toString().startsWith("-") ? here.relativize(full) : full;
    }

    public static TransferHandler onDrop(Consumer<Path> action) {
        return new TransferHandler() {
            @Override
            public boolean canImport(TransferSupport drop) {
                return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            }

            @Override
            public boolean importData(TransferSupport drop) {
                try {
                    List<?> files = (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
                    // Later, so that a question does not hold up the program that the files come from.
                    SwingUtilities.invokeLater(() -> files.forEach(file -> action.accept(((File) file).toPath())));
                    return true;
                } catch (UnsupportedFlavorException | IOException notFiles) {
                    return false;
                }
            }
        };
    }

    private static JFileChooser chooser(String title, String... endings) {
        var chooser = new JFileChooser(Path.of("").toAbsolutePath().toFile());
        chooser.setDialogTitle(title);
        chooser.setFileView(new FileView() {
            @Override
            public String getName(File file) {
                return Ui.literal(chooser.getFileSystemView().getSystemDisplayName(file));
            }
        });
        if (endings.length > 0) {
            chooser.setFileFilter(new FileNameExtensionFilter("*." + String.join(", *.", endings), endings));
        }
        return chooser;
    }
}
