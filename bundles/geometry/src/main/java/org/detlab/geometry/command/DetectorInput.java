package org.detlab.geometry.command;

import org.detlab.api.Job;
import org.detlab.api.geometry.Detector;
import org.detlab.api.geometry.Detectors;
import org.detlab.api.geometry.ModuleChoice;
import org.detlab.api.geometry.TrackerChoice;
import org.detlab.api.table.Input;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A detector's file and the choice of its section and modules, as a picocli mixin. */
final class DetectorInput {

    @Parameters(paramLabel = "FILE", description = TrackerChoice.FILE)
    Input file;

    @Mixin
    TrackerChoice section = new TrackerChoice();

    @Mixin
    ModuleChoice modules = new ModuleChoice();

    /** Returns the whole detector. */
    Detector open(Detectors detectors, Job job) {
        return section.open(file, detectors, job);
    }
}
