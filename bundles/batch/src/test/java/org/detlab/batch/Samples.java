package org.detlab.batch;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.detlab.api.run.RunRequest;
import org.detlab.api.table.Input;

/** The submission that the fixture of format 1 holds, and variants of it. */
final class Samples {
    static final String ODD = "-it's \"$(touch ran)\" `touch ran`;%a \\ é\n#SBATCH --hold\n";
    static final Resources NO_WISHES = new Resources(null, null, null);
    static final Submission PLAIN = of(
            Submission.Scheduler.SLURM,
            request("chain.rml", Map.of("TAG", "a=b\nc"), "/data/out.root", "daq/a b.csv", "-b.csv"),
            new Resources("short", 90L, 2048L));

    private Samples() {}

    static Submission of(Submission.Scheduler scheduler, RunRequest request, Resources resources) {
        return new Submission(
                "detlab-0123456789abcdef",
                scheduler,
                4,
                request,
                "abc",
                Map.of(Path.of("/maps/a=b.dat"), "def"),
                resources);
    }

    static Submission odd(Submission.Scheduler scheduler) {
        return of(
                scheduler,
                request(ODD + ".rml", Map.of(" " + ODD, " " + ODD), "/" + ODD + ".root", ODD),
                new Resources(null, 90L, 2048L));
    }

    static RunRequest request(String setup, Map<String, String> overrides, String output, String... inputs) {
        return new RunRequest(
                Path.of(setup),
                overrides,
                Stream.of(inputs).map(Path::of).map(Input::of).toList(),
                Path.of(output),
                1000L,
                7L,
                2,
                null,
                RunRequest.Live.DEFAULT);
    }
}
