package org.detlab.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.detlab.api.Location;
import org.detlab.api.config.Element;
import org.detlab.api.config.Setting;

/** What all evaluated elements share. */
abstract class RmlElement implements Element {
    final Evaluator evaluator;
    final Node node;

    RmlElement(Evaluator evaluator, Node node) {
        this.evaluator = evaluator;
        this.node = node;
    }

    abstract Body body();

    /** Returns the definitions of the section that it is or stands in. */
    abstract Definitions definitions();

    @Override
    public String tag() {
        return node.tag;
    }

    @Override
    public Location location() {
        return node.location;
    }

    @Override
    public Optional<Setting> setting(String key) {
        return body().setting(key);
    }

    @Override
    public List<Setting> settings() {
        return body().settings();
    }

    @Override
    public List<Element> children() {
        return body().children();
    }

    @Override
    public Optional<Path> findFile(String name) {
        List<Setting> own = body().settings();
        // Settings may come from several files. The one that spells the name out is tried first.
        Map<String, Location> files = new LinkedHashMap<>();
        for (List<Setting> settings : List.of(own, evaluator.globals().settings())) {
            for (Setting setting : settings) {
                if (setting.text().contains(name)) {
                    files.putIfAbsent(setting.location().file(), setting.location());
                }
            }
        }
        files.putIfAbsent(location().file(), location());
        for (Setting setting : own) {
            files.putIfAbsent(setting.location().file(), setting.location());
        }
        synchronized (evaluator) {
            Optional<Path> found = evaluator.finder.find(
                    name, List.copyOf(files.values()), definitions().folders());
            found.ifPresent(evaluator.foundFiles::add);
            return found;
        }
    }

    @Override
    public String toRml() {
        return RmlWriter.write(this);
    }
}
