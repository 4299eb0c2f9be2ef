package org.detlab.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.detlab.api.FileStamp;
import org.detlab.api.Location;
import org.detlab.api.config.Element;
import org.detlab.api.config.Setting;

/**
 * An element that notes the files found through it.
 *
 * @param route leads from a section to this element, and from an equal section to its counterpart
 */
record WatchedElement(Element element, UnaryOperator<Element> route, Inputs inputs) implements Element {
    @Override
    public String tag() {
        return element.tag();
    }

    @Override
    public String name() {
        return element.name();
    }

    @Override
    public String type() {
        return element.type();
    }

    @Override
    public Location location() {
        return element.location();
    }

    @Override
    public Optional<Setting> setting(String key) {
        return element.setting(key);
    }

    @Override
    public List<Setting> settings() {
        return element.settings();
    }

    @Override
    public List<Element> children() {
        List<Element> children = element.children();
        List<Element> watched = new ArrayList<>(children.size());
        for (Element child : children) {
            watched.add(new WatchedElement(child, toChild(route, watched.size()), inputs));
        }
        return Collections.unmodifiableList(watched);
    }

    @Override
    public Optional<Path> findFile(String name) {
        Optional<Path> found = element.findFile(name);
        inputs.add(sameFile(route, name, found.map(FileStamp::of)));
        return found;
    }

    @Override
    public String toRml() {
        return element.toRml();
    }

    private static UnaryOperator<Element> toChild(UnaryOperator<Element> route, int index) {
        return section -> route.apply(section).children().get(index);
    }

    private static Inputs.Check sameFile(UnaryOperator<Element> route, String name, Optional<FileStamp> stamp) {
        return (section, workshop) ->
                route.apply(section).findFile(name).map(FileStamp::of).equals(stamp);
    }
}
