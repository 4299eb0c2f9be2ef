package org.detlab.gui.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.detlab.api.InputException;
import org.detlab.api.view.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    private static final String FORMAT = "format=detlab workspace 1\n";

    @TempDir
    Path folder;

    @Test
    void oddNamesAndCutsComeBackAsTheyWere() throws IOException {
        Path data = folder.resolve("día 1=a#b\\.root");
        var tab = new Workspace.Tab(
                "subject",
                Subject.of(data).part(Subject.Kind.TREE, "dir/t", "TTree"),
                Map.of("Plot.--cut", " x>3 && tag==\"a:b\"\n", "blank", " ", "blanks", "a  ", "slash", "\\ "));
        var workspace = new Workspace(
                List.of(data), List.of(new Workspace.Tab("start", null, Map.of()), tab), Map.of("width", "900"));
        Path file = folder.resolve("a.workspace");
        workspace.write(file);
        assertThat(Workspace.parse(file, Files.readString(file))).isEqualTo(workspace);
    }

    @Test
    void deletedLinesAndUnseenBlanksLoseNothingElse() {
        Workspace workspace =
                parse(FORMAT + "file.10 = c.csv \t\r\nfile.2=b.csv\r\ntab.3.page=subject \ntab.3.file=a.rml");
        assertThat(workspace.files()).containsExactly(folder.resolve("b.csv"), folder.resolve("c.csv"));
        assertThat(workspace.tabs())
                .containsExactly(new Workspace.Tab("subject", Subject.of(folder.resolve("a.rml")), Map.of()));
    }

    @Test
    void eachFaultIsRefusedByName() {
        Map.of(
                        "",
                        "lacks the line",
                        "format=detlab workspace 2",
                        "use a newer detlab",
                        FORMAT + "file.0=C:\\users",
                        "for a backslash",
                        FORMAT + "files.0=a",
                        "unknown key \"files.0\"",
                        FORMAT + "tab.0.page=strat",
                        "tab.0.page is \"strat\"",
                        FORMAT + "tab.0.page=subject",
                        "tab.0.file is missing",
                        FORMAT + "tab.0.page=subject\ntab.0.file=a\ntab.0.kind=PLANET",
                        "tab.0.kind is \"PLANET\"")
                .forEach((text, words) -> assertThatThrownBy(() -> parse(text))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(folder.toString())
                        .hasMessageContaining(words));
    }

    private Workspace parse(String text) {
        return Workspace.parse(folder.resolve("b.workspace"), text);
    }
}
