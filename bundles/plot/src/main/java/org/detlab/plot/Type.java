package org.detlab.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** The kinds of lettering. */
enum Type {
    TICK(12, false),
    LABEL(14, false),
    TITLE(16, true);

    static final String FAMILY = "DejaVu Sans";

    final int size;
    final boolean bold;

    Type(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    Font font() {
        // The system's own sans-serif stands in for a missing family.
        return new Font(FAMILY, bold ? Font.BOLD : Font.PLAIN, size);
    }

    double width(String text) {
        return font().getStringBounds(text, new FontRenderContext(null, true, true))
                .getWidth();
    }

    /** Returns how far the base line lies below the middle of a digit. */
    double drop() {
        return 0.36 * size;
    }

    /** Breaks a text at blanks into at most three lines of this width, and shortens what is still too long. */
    List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        String rest = Labels.printable(text).strip();
        while (!rest.isEmpty()) {
            int end = fitting(rest, room);
            int blank = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
            if (lines.size() == 2 || blank <= 0) {
                lines.add(fit(rest, room));
                break;
            }
            lines.add(rest.substring(0, blank));
            rest = rest.substring(blank).strip();
        }
        return lines;
    }

    /** Returns a text as one line, without its middle if it is too long: the end often holds the unit. */
    String fit(String text, double room) {
        String line = Labels.printable(text);
        int fitting = fitting(line, room);
        if (fitting == line.length()) {
            return line;
        }
        int[] letters = line.codePoints().toArray();
        int most = Math.min(fitting, letters.length) / 2;
        for (int half = most; half > 0 && (half == most || width(line) > room); half--) {
            line = new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
        }
        return line;
    }

    private int fitting(String text, double room) {
        int end = Math.min(text.length(), (int) Math.max(room, 0));
        while (end > 2 && width(text.substring(0, end)) > room) {
            end--;
        }
        return end;
    }
}
