package org.detlab.config;

import java.util.ArrayList;
import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.config.Element;
import org.detlab.api.config.Setting;

/** Writes an evaluated element as RML that reads back to the same settings and children. */
final class RmlWriter {
    private final StringBuilder out = new StringBuilder();
    private final Calculator calculator;

    private RmlWriter(Calculator calculator) {
        this.calculator = calculator;
    }

    static String write(RmlElement element) {
        var writer = new RmlWriter(element.evaluator.values.calculator);
        List<Setting> globals = element.evaluator.globals().settings();
        if (!globals.isEmpty() && holdsSection(element)) {
            writer.out.append("<globals>\n");
            for (Setting global : globals) {
                writer.parameter(global, "  ");
            }
            writer.out.append("</globals>\n");
        }
        writer.element(element, "");
        return writer.out.toString();
    }

    private static boolean holdsSection(Element element) {
        return Element.isSection(element.tag()) || element.children().stream().anyMatch(RmlWriter::holdsSection);
    }

    private void element(RmlElement element, String indent) {
        Body body = element.body();
        List<Setting> settings = element.settings();
        List<Setting> parameters = new ArrayList<>();
        out.append(indent).append('<').append(element.tag());
        for (int i = 0; i < settings.size(); i++) {
            Setting setting = settings.get(i);
            boolean file = setting.key().equals("file");
            if (i >= body.attributes() || wouldChange(setting.key(), setting)) {
                parameters.add(setting);
            } else if (!(file && body.completedFromFile())) {
                attribute(setting.key(), setting.text());
            }
        }
        if (parameters.isEmpty() && body.children().isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append(">\n");
        String deeper = indent + "  ";
        for (Setting parameter : parameters) {
            parameter(parameter, deeper);
        }
        for (Element child : body.children()) {
            child((RmlElement) child, deeper);
        }
        out.append(indent).append("</").append(element.tag()).append(">\n");
    }

    private void child(RmlElement child, String indent) {
        try {
            child.body();
        } catch (InputException unusedAndFaulty) {
            out.append(indent)
                    .append("<!-- left out, as it cannot be evaluated: ")
                    .append(child.tag());
            attribute("name", child.name());
            out.append(" -->\n");
            return;
        }
        element(child, indent);
    }

    private void parameter(Setting setting, String indent) {
        out.append(indent).append("<parameter");
        attribute("name", setting.key());
        attribute("value", setting.text());
        if (!setting.parameterUnits().isEmpty()) {
            attribute("units", setting.parameterUnits());
        }
        if (wouldChange("value", setting)) {
            attribute(Evaluator.LITERAL, "true");
        }
        out.append("/>\n");
    }

    /** Tells whether a text would be evaluated again if it were the value of this attribute. */
    private boolean wouldChange(String attribute, Setting setting) {
        String text = setting.text();
        return text.contains("${")
                || text.contains("$ENV{")
                || (!Values.isVerbatim(attribute)
                        && !calculator.compute(text, setting.location()).equals(text));
    }

    private void attribute(String name, String text) {
        out.append(' ').append(name).append("=\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\n', '\r', '\t' -> out.append("&#").append((int) c).append(';');
                default -> out.append(c);
            }
        }
        out.append('"');
    }
}
