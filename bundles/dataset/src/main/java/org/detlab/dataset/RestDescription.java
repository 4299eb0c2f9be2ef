package org.detlab.dataset;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.root.RootFile;
import org.detlab.api.root.RootKey;
import org.detlab.api.root.RootObject;

/** The description in a ROOT file that REST has exported. */
final class RestDescription {
    private RestDescription() {}

    static Optional<RootKey> keyIn(RootFile file) {
        return file.keys("").stream()
                .filter(key -> key.className().equals("TRestDataSet"))
                .findFirst();
    }

    static Description read(RootFile file, RootKey key, Job job) {
        try {
            return of(file.object(key.path()), key.name());
        } catch (InputException reason) {
            job.warn(
                    Location.of(file.path()),
                    "its TRestDataSet cannot be decoded, so the tree is read as a plain table, without a duration: "
                            + reason.faults().get(0).message());
            return Description.OF_PLAIN_TABLE;
        }
    }

    static Description of(RootObject stored, String name) {
        List<RunEntry> files = (stored.value("fFileSelection") instanceof List<?> paths ? paths : List.of())
                .stream()
                        .map(path -> RunEntry.unknown(
                                String.valueOf(path).replaceFirst(".*/", ""), RunEntry.Status.SELECTED))
                        .toList();
        return new Description(
                name,
                seconds(stored, "fStartTime"),
                seconds(stored, "fEndTime"),
                stored.number("fTotalDuration"),
                stored.has("fMergedDataset") && stored.whole("fMergedDataset") != 0,
                files,
                stored.objects("fQuantity").stream()
                        .map(pair -> quantity(pair.text("first"), pair.object("second")))
                        .toList(),
                List.of(new Description.Item(Description.PATTERN, "", stored.text("fFilePattern"))));
    }

    /** A time is a number or a {@code TTimeStamp}. */
    private static double seconds(RootObject stored, String member) {
        return stored.value(member) instanceof RootObject stamp
                ? stamp.number("fSec") + 1e-9 * stamp.number("fNanoSec")
                : stored.number(member);
    }

    private static RunQuantity quantity(String name, RootObject stored) {
        Strategy strategy = Strategy.parse(stored.text("strategy")).orElse(Strategy.DEFAULT);
        // Early versions of REST keep a number.
        String value = stored.value("value") instanceof Double number ? Values.text(number) : stored.text("value");
        List<String> items = strategy.separator().isEmpty()
                ? List.of(value)
                : List.of(value.split(Pattern.quote(strategy.separator()), -1));
        return new RunQuantity(name, stored.text("metadata"), strategy, stored.text("description"), items);
    }
}
