package org.detlab.gui;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTabbedPane;
import org.detlab.api.view.Subject;
import org.detlab.gui.kit.Ui;
import org.detlab.gui.page.Page;
import org.detlab.gui.page.SubjectPage;
import org.jspecify.annotations.Nullable;

/** The open pages. One that was only glanced at gives way to the next glance. */
final class Tabs extends JTabbedPane {
    private @Nullable Page glanced;

    Tabs() {
        setName("pages");
        setTabLayoutPolicy(SCROLL_TAB_LAYOUT);

        putClientProperty("JTabbedPane.tabClosable", true);
        putClientProperty(
                "JTabbedPane.tabCloseCallback", (IntConsumer) index -> close(List.of(pages().get(index)), () -> {}));
    }

    List<Page> pages() {
        return IntStream.range(0, getTabCount())
                .mapToObj(index -> (Page) getComponentAt(index))
                .toList();
    }

    <P extends Page> Stream<P> all(Class<P> type) {
        return pages().stream().filter(type::isInstance).map(type::cast);
    }

    Optional<Page> current() {
        return Optional.ofNullable((Page) getSelectedComponent());
    }

    /** Brings the only page of a type to the front, making it if need be. */
    <P extends Page> P only(Class<P> type, Supplier<P> maker) {
        P page = all(type).findFirst().orElseGet(() -> append(maker.get()));
        setSelectedComponent(page);
        return page;
    }

    /** Brings the page of a subject to the front. An editor is always kept. */
    void present(Subject subject, boolean keep, Supplier<Page> maker) {
        Optional<Page> open = pages().stream()
                .filter(page -> page.subject().equals(Optional.of(subject)))
                .findFirst();
        Page page = open.orElseGet(() -> append(maker.get()));
        setSelectedComponent(page);
        if (open.isEmpty() && !keep && page instanceof SubjectPage) {
            Optional.ofNullable(glanced).ifPresent(this::remove);
            glanced = page;
        } else if (keep && page.equals(glanced)) {
            glanced = null;
        }
    }

    <P extends Page> P append(P page) {
        addTab(
                Ui.literal(page.title()),
                null,
                page,
                page.subject().map(subject -> Ui.literal(subject.source())).orElse(null));
        page.addPropertyChangeListener("title", change -> {
            if (indexOfComponent(page) >= 0) {
                setTitleAt(indexOfComponent(page), Ui.literal(page.title()));
            }
        });
        return page;
    }

    void step(int tabs) {
        if (getTabCount() > 0) {
            setSelectedIndex(Math.floorMod(getSelectedIndex() + tabs, getTabCount()));
        }
    }

    /** Closes pages and goes on, unless the user keeps one of them. */
    void close(List<Page> closing, Runnable then) {
        release(closing, () -> {
            closing.forEach(this::remove);
            then.run();
        });
    }

    /** Asks about each page that would lose something, and goes on if none is kept. */
    void release(List<Page> closing, Runnable then) {
        if (closing.isEmpty()) {
            then.run();
        } else {
            closing.get(0).release(() -> release(closing.subList(1, closing.size()), then));
        }
    }
}
