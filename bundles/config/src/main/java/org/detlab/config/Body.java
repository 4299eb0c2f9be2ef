package org.detlab.config;

import java.util.List;
import java.util.Optional;
import org.detlab.api.config.Element;
import org.detlab.api.config.Setting;

/**
 * What an element holds once it is evaluated.
 *
 * @param attributes how many of the settings, from the first on, are attributes
 * @param completedFromFile whether its attribute {@code file} was an include
 */
record Body(List<Setting> settings, int attributes, boolean completedFromFile, List<Element> children) {
    Optional<Setting> setting(String key) {
        for (Setting setting : settings) {
            if (setting.key().equals(key)) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    /** Returns the text of an attribute, or "". */
    String attribute(String key) {
        for (int i = 0; i < attributes; i++) {
            if (settings.get(i).key().equals(key)) {
                return settings.get(i).text();
            }
        }
        return "";
    }
}
