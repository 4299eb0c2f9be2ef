package org.detlab.run.chain;

import java.util.List;
import org.detlab.api.InputException;
import org.detlab.api.Names;
import org.detlab.api.config.Element;
import org.detlab.api.config.TypeAdvice;
import org.detlab.api.process.NoEvent;
import org.detlab.api.process.ProcessType;
import org.detlab.run.osgi.Whiteboard;

/** Finds process types and names kinds of event, for messages. */
public final class Types {
    private Types() {}

    /** Returns the best offer for a process; a type that no bundle offers is refused. */
    static Whiteboard.Offer offerFor(Element process, Whiteboard whiteboard) {
        String type = process.type();
        return whiteboard.offer(ProcessType.class, type).orElseThrow(() -> {
            String mend = whiteboard
                    .find(TypeAdvice.class)
                    .flatMap(advice -> advice.whereToFind(type))
                    .or(() -> Names.nearest(type, names(whiteboard)).map(name -> "did you mean \"" + name + "\"?"))
                    .orElse("\"detlab types\" lists those there are");
            return new InputException(
                    process.location(), "no bundle offers the process type \"" + type + "\"; " + mend);
        });
    }

    static ProcessType<?, ?> activate(Whiteboard.Offer offer, Element process) {
        return offer.get(ProcessType.class)
                .orElseThrow(() -> new InputException(
                        process.location(),
                        "the process type " + process.type() + " of " + offer.origin() + " does not start"));
    }

    static List<String> names(Whiteboard whiteboard) {
        return whiteboard.offers(ProcessType.class).stream()
                .flatMap(offer -> offer.typeNames().stream())
                .toList();
    }

    /** Returns why something failed: the message of a refusal, else the exception with its class. */
    public static String reason(Throwable thrown) {
        return thrown instanceof InputException ? String.valueOf(thrown.getMessage()) : thrown.toString();
    }

    /** Returns a kind as a message calls it: "hits", "axion event". */
    public static String describe(Class<?> kind) {
        if (kind == NoEvent.class || kind == Object.class) {
            return kind == Object.class ? "events" : "no event";
        }
        return Names.noun(kind);
    }
}
