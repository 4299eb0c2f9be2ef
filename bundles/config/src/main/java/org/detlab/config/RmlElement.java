package org.detlab.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
        Stream<Location> naming = Stream.concat(own.stream(), evaluator.globals().settings().stream())
                .filter(setting -> setting.text().contains(name))
                .map(Setting::location);
        List<Location> files = Stream.of(
                        naming, Stream.of(location()), own.stream().map(Setting::location))
                .flatMap(Function.identity())
                .toList();
        synchronized (evaluator) {
            Optional<Path> found =
                    evaluator.finder.find(name, files, definitions().folders());
            found.ifPresent(evaluator.foundFiles::add);
            return found;
        }
    }

    @Override
    public String toRml() {
        return RmlWriter.write(this);
    }
}
