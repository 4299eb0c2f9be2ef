package org.detlab.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.detlab.api.Limit;
import org.jspecify.annotations.Nullable;

/** Reads a formula from left to right. Blanks between tokens are skipped. */
final class Tokens {

    private final String text;
    private final Limit length;
    private int at;

    Tokens(String text, Limit length) {
        this.text = text;
        this.length = length;
        moveTo(0);
    }

    boolean atEnd() {
        return at == text.length();
    }

    /** A symbol that is a word is not seen in the start of a longer one. */
    boolean sees(String symbol) {
        return text.startsWith(symbol, at) && !(Character.isLetter(symbol.charAt(0)) && isInWord(at + symbol.length()));
    }

    boolean take(String symbol) {
        boolean seen = sees(symbol);
        if (seen) {
            moveTo(at + symbol.length());
        }
        return seen;
    }

    /** Takes a number without a sign, which may end in one of {@code suffixes}, or returns null if there is none here. */
    @Nullable
    String number(String suffixes) {
        int end = digitsEnd(at);
        int digits = end - at;
        if (isOneOf(end, ".")) {
            end = digitsEnd(end + 1);
            digits = end - at - 1;
        }
        if (digits == 0) {
            return null;
        }
        if (isOneOf(end, "eE")) {
            int exponent = isOneOf(end + 1, "+-") ? end + 2 : end + 1;
            end = digitsEnd(exponent) > exponent ? digitsEnd(exponent) : end;
        }
        return takeUpTo(isOneOf(end, suffixes) ? end + 1 : end);
    }

    /** Takes letters, digits and underscores, or returns null if there are none here. */
    @Nullable
    String word() {
        int end = at;
        while (isInWord(end)) {
            end++;
        }
        return end == at ? null : takeUpTo(end);
    }

    /** Takes a token of this form and returns its first group, or null if there is none here. */
    @Nullable
    String take(Pattern form) {
        Matcher token = form.matcher(text).region(at, text.length());
        if (!token.lookingAt()) {
            return null;
        }
        moveTo(token.end());
        return token.group(1);
    }

    void expect(String symbol) throws SyntaxFault {
        if (!take(symbol)) {
            throw new SyntaxFault("\"" + symbol + "\" is missing");
        }
    }

    /** Says, for a message, how far it has read. */
    String place() {
        return atEnd()
                ? "at the end"
                : "at character " + (at + 1) + ", \"" + text.substring(at, Math.min(text.length(), at + 12)) + "\"";
    }

    // The limit is on where a token starts, so that a long text that is no formula stays text.
    private void moveTo(int position) {
        if (at > length.value()) {
            throw length.exceeded();
        }
        at = position;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private boolean isInWord(int index) {
        return index < text.length() && (Character.isLetterOrDigit(text.charAt(index)) || text.charAt(index) == '_');
    }

    private String takeUpTo(int end) {
        String token = text.substring(at, end);
        moveTo(end);
        return token;
    }

    private int digitsEnd(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private boolean isOneOf(int index, String characters) {
        return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
    }
}
