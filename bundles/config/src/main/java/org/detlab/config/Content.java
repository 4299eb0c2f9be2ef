package org.detlab.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.detlab.api.config.Element;
import org.detlab.api.config.Setting;

/** Gathers the parts of an element while it is evaluated. */
final class Content {
    final Map<String, Setting> attributes = new LinkedHashMap<>();
    final List<Setting> parameters = new ArrayList<>();
    final List<Element> children = new ArrayList<>();
    boolean completedFromFile;
    private final List<Content> includes = new ArrayList<>();

    /** Returns the place for the elements of an {@code include}, which come after all others. */
    Content include() {
        var included = new Content();
        includes.add(included);
        return included;
    }

    Body finish() {
        if (parameters.isEmpty() && includes.isEmpty() && !attributes.containsKey("units")) {
            return new Body(
                    List.copyOf(attributes.values()), attributes.size(), completedFromFile, List.copyOf(children));
        }
        Map<String, Setting> settings = new LinkedHashMap<>(attributes);
        List<Element> all = new ArrayList<>();
        collect(settings, all);
        Setting units = attributes.get("units");
        if (units != null) {
            settings.replaceAll(
                    (key, own) -> new Setting(key, own.text(), own.parameterUnits(), units.text(), own.location()));
        }
        return new Body(List.copyOf(settings.values()), attributes.size(), completedFromFile, List.copyOf(all));
    }

    private void collect(Map<String, Setting> settings, List<Element> all) {
        for (Setting parameter : parameters) {
            settings.putIfAbsent(parameter.key(), parameter);
        }
        all.addAll(children);
        for (Content included : includes) {
            included.collect(settings, all);
        }
    }
}
