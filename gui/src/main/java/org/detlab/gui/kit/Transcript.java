package org.detlab.gui.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** What the console shows, and the statements so far. Any thread may write; the console takes the text when it can. */
public final class Transcript extends OutputStream {
    /** How much of the latest text is kept. A printed table may be far longer. */
    public static final int MOST_CHARACTERS = 200_000;

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final StringBuilder unseen = new StringBuilder();
    private final List<String> history = new ArrayList<>();

    @Override
    public synchronized void write(int next) {
        if (next == '\n') {
            println(line.toString(UTF_8));
            line.reset();
        } else {
            line.write(next);
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
        for (int i = from; i < from + length; i++) {
            write(bytes[i]);
        }
    }

    public synchronized void println(String text) {
        unseen.append(text).append('\n');
        if (unseen.length() > 2 * MOST_CHARACTERS) {
            unseen.delete(0, unseen.length() - MOST_CHARACTERS);
        }
    }

    public synchronized void typed(String statement) {
        history.add(statement);
        echo(statement);
    }

    /** Shows a statement and keeps it out of the history, since a script that held it would need a display. */
    public void echo(String statement) {
        println("detlab> " + statement);
    }

    /** Adds the statement of an action, unless that only repeats the last. */
    synchronized void action(String statement) {
        if (history.isEmpty() || !history.get(history.size() - 1).equals(statement)) {
            typed(statement);
        }
    }

    /** Turns the latest such statement into a comment, so that the saved script does not end there. */
    public synchronized void failed(String statement) {
        int place = history.lastIndexOf(statement);
        if (place >= 0) {
            history.set(place, "# " + statement.replace("\n", "\n# "));
        }
    }

    public synchronized String takeUnseen() {
        String text = unseen.toString();
        unseen.setLength(0);
        return text;
    }

    public synchronized List<String> history() {
        return List.copyOf(history);
    }
}
