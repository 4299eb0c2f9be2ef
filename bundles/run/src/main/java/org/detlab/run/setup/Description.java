package org.detlab.run.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.detlab.api.Faults;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Sha256;
import org.detlab.api.config.Element;
import org.detlab.api.config.Key;
import org.detlab.api.config.Sections;
import org.detlab.run.chain.Chain;
import org.detlab.run.store.Owner;

/**
 * What a run file keeps of the set-up.
 *
 * @param configuration RML with nothing left to evaluate
 */
public record Description(List<Owner> owners, String configuration, Setup setup, long runNumber) {
    public static Description of(
            Setup setup, List<Element> used, RunLabel label, Path output, Chain chain, Sections sections, Job job) {
        List<Owner> owners = new ArrayList<>(List.of(label.owner(output), Owner.of(setup.runner(), Map.of())));
        for (Element section : used) {
            try {
                addOwners(section, sections, owners, job);
            } catch (InputException fault) {
                job.warn("the run file has no members for the unused section " + section.type() + ": "
                        + fault.getMessage());
            }
        }
        chain.stages().stream()
                .filter(stage -> isStored(stage.settings().element()))
                .forEach(stage -> owners.add(Owner.of(stage.settings(), stage.recorded())));
        label.ofSections().forEach((address, setting) -> {
            if (owners.stream().noneMatch(owner -> owner.answersTo(address.owner()))) {
                owners.add(new Owner("", address.owner(), Map.of()));
            }
            owners.replaceAll(owner ->
                    owner.answersTo(address.owner()) && !owner.members().containsKey(address.member())
                            ? owner.with(Map.of(address.member(), Owner.guess(setting)))
                            : owner);
        });
        return new Description(
                owners, setup.run().element().toRml() + setup.runner().element().toRml(), setup, label.number());
    }

    /** Returns a checksum of what decides the rows. The name of the output and the number of threads do not. */
    public String physics() {
        return Sha256.of(Stream.concat(setup.sections().stream(), setup.processes().stream())
                .flatMap(element -> new Faults().attempt(element::toRml).stream())
                .collect(Collectors.joining("", "run " + runNumber + "\n", "")));
    }

    private static void addOwners(Element section, Sections sections, List<Owner> owners, Job job) {
        if (section.tag().startsWith("TRest") && isStored(section)) {
            owners.add(sections.check(section, job)
                    .map(settings -> Owner.of(settings, Map.of()))
                    .orElseGet(() -> Owner.undeclared(section)));
            section.children().forEach(child -> addOwners(child, sections, owners, job));
        }
    }

    private static boolean isStored(Element element) {
        return element.setting("store").map(Key.flag("store", "")::read).orElse(true);
    }
}
