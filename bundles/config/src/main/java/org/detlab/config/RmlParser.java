package org.detlab.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detlab.api.InputException;
import org.detlab.api.Location;

/** Parses the lax XML that RML files are written in. It loads nothing and defines no entities. */
final class RmlParser {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,7})|#x(\\p{XDigit}{1,6}));");
    private static final Map<String, String> NAMED =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private static final String CURLY_QUOTES = "“”„‘’‚«»";

    private final String text;
    private final RmlLimits limits;
    private final Map<String, String> names = new HashMap<>();
    private int at;
    private int elements;
    private int values;
    private Location place;
    private int placedUpTo;

    private RmlParser(String text, Location file, RmlLimits limits) {
        this.text = text;
        this.limits = limits;
        this.place = file.atLine(1);
    }

    /** Returns the root, whose children are the top-level elements. */
    static Node parse(String text, Location file, RmlLimits limits) {
        return new Node("", file, List.of(), new RmlParser(text, file, limits).content("", file, 0));
    }

    /** Reads the children of an element, and its end tag. */
    private List<Node> content(String parent, Location opened, int depth) {
        List<Node> children = new ArrayList<>();
        for (int next = text.indexOf('<', at); next >= 0; next = text.indexOf('<', at)) {
            at = next;
            if (take("</")) {
                endTag(parent, opened);
                return children;
            } else if (take("<!--")) {
                upTo("-->", "comment");
            } else if (take("<![CDATA[")) {
                upTo("]]>", "CDATA block");
            } else if (take("<!") || take("<?")) {
                upTo(">", "declaration");
            } else if (take("<") && startsName(peek())) {
                children.add(element(depth + 1));
            }
        }
        if (!parent.isEmpty()) {
            throw new InputException(opened, "<" + parent + "> is never closed; add </" + parent + ">");
        }
        return children;
    }

    private void endTag(String parent, Location opened) {
        String tag = name();
        if (parent.isEmpty()) {
            throw fault("</" + tag + "> closes nothing; remove it");
        }
        skipBlanks();
        if (!tag.equals(parent) || !take(">")) {
            throw fault("found </" + tag + " where </" + parent + "> must close the element of line " + opened.line());
        }
    }

    private Node element(int depth) {
        Location location = here();
        limits.nesting.check(depth, location);
        limits.elements.check(++elements, location);
        String tag = name();
        Map<String, Node.Attribute> attributes = new LinkedHashMap<>();
        for (skipBlanks(); startsName(peek()); skipBlanks()) {
            Node.Attribute attribute = attribute();
            if (attributes.put(attribute.name(), attribute) != null) {
                throw fault("the attribute \"" + attribute.name() + "\" of <" + tag + "> is given twice; keep one");
            }
        }
        boolean empty = take("/>");
        if (!empty && !take(">")) {
            String found = at == text.length() ? "the end of the file" : "\"" + peek() + "\"";
            throw fault("found " + found + " in <" + tag
                    + ">, where an attribute, \">\" or \"/>\" must come; check the quotes");
        }
        return new Node(
                tag, location, List.copyOf(attributes.values()), empty ? List.of() : content(tag, location, depth));
    }

    private Node.Attribute attribute() {
        Location location = here();
        limits.values.check(++values, location);
        String name = name();
        skipBlanks();
        if (!take("=")) {
            throw new InputException(
                    location,
                    "the attribute \"" + name + "\" has no value; write " + name
                            + "=\"…\", and check the quotes before it");
        }
        skipBlanks();
        String value = take("\"") ? upTo("\"", "value") : take("'") ? upTo("'", "value") : bareValue();
        return new Node.Attribute(name, value.indexOf('&') < 0 ? value : withoutEntities(value), location);
    }

    private String bareValue() {
        if (CURLY_QUOTES.indexOf(peek()) >= 0) {
            throw fault("a value starts with the typographic quote " + peek() + "; write \" in its place");
        }
        int start = at;
        while (at < text.length() && !isBlank(peek()) && peek() != '/' && peek() != '>') {
            if (peek() == '"' || peek() == '\'') {
                throw fault("a value ends with a quote but starts with none");
            }
            at++;
        }
        return text.substring(start, at);
    }

    private static String withoutEntities(String value) {
        return ENTITY.matcher(value).replaceAll(entity -> {
            if (entity.group(1) != null) {
                return NAMED.get(entity.group(1));
            }
            int code =
                    entity.group(2) != null ? Integer.parseInt(entity.group(2)) : Integer.parseInt(entity.group(3), 16);
            return Matcher.quoteReplacement(
                    Character.isValidCodePoint(code) ? Character.toString(code) : entity.group());
        });
    }

    private String name() {
        int start = at;
        while (continuesName(peek())) {
            at++;
        }
        // One object for each name saves memory, and makes comparing them quick.
        String name = text.substring(start, at);
        String known = names.putIfAbsent(name, name);
        return known == null ? name : known;
    }

    private static boolean startsName(char c) {
        return Character.isLetter(c) || c == '_';
    }

    private static boolean continuesName(char c) {
        return startsName(c) || Character.isDigit(c) || c == '-' || c == '.' || c == ':';
    }

    private String upTo(String closer, String what) {
        int end = text.indexOf(closer, at);
        if (end < 0) {
            throw fault("this " + what + " never ends; add " + closer);
        }
        String passed = text.substring(at, end);
        at = end + closer.length();
        return passed;
    }

    private boolean take(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private void skipBlanks() {
        while (isBlank(peek())) {
            at++;
        }
    }

    /** Text that is copied from a web page has no-break spaces. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || c == 0xa0;
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private Location here() {
        long line = place.line();
        for (; placedUpTo < at; placedUpTo++) {
            line += text.charAt(placedUpTo) == '\n' ? 1 : 0;
        }
        place = line == place.line() ? place : place.atLine(line);
        return place;
    }

    private InputException fault(String message) {
        return new InputException(here(), message);
    }
}
