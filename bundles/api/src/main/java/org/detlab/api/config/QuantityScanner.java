package org.detlab.api.config;

/** Reads the parts of a quantity or a unit from left to right. */
final class QuantityScanner {
    private final String text;
    private int at;

    QuantityScanner(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return at == text.length();
    }

    String rest() {
        return text.substring(at);
    }

    boolean take(char symbol) {
        boolean found = peek() == symbol;
        at += found ? 1 : 0;
        return found;
    }

    void skipBlanks() {
        while (Character.isWhitespace(peek())) {
            at++;
        }
    }

    String letters() {
        int start = at;
        while (Character.isLetter(peek())) {
            at++;
        }
        return text.substring(start, at);
    }

    boolean seesDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    /** Takes a decimal number with its sign and exponent, or returns NaN. The e of {@code 2eV} is left. */
    double number() {
        int start = at;
        takeSign();
        if (takeDigits() + (take('.') ? takeDigits() : 0) == 0) {
            return Double.NaN;
        }
        int end = at;
        // Fortran writes the exponent with a D.
        if (take('e') || take('E') || take('d') || take('D')) {
            takeSign();
            at = takeDigits() > 0 ? at : end;
        }
        return Double.parseDouble(text.substring(start, at).replace('D', 'e').replace('d', 'e'));
    }

    private void takeSign() {
        at += peek() == '+' || peek() == '-' ? 1 : 0;
    }

    private int takeDigits() {
        int start = at;
        while (seesDigit()) {
            at++;
        }
        return at - start;
    }

    private char peek() {
        return atEnd() ? 0 : text.charAt(at);
    }
}
