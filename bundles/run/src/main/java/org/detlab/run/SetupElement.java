package org.detlab.run;

import org.detlab.api.config.Schema;
import org.detlab.api.config.Scope;
import org.detlab.api.config.SectionType;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.run.chain.ProcessKeys;
import org.detlab.run.plot.PlotTask;
import org.detlab.run.setup.RunKeys;
import org.osgi.service.component.annotations.Component;

/** Offers the elements that a run reads by itself as section types, so that {@code detlab types} shows their keys. */
abstract class SetupElement implements SectionType<Settings> {
    private final Schema schema;

    private SetupElement(Schema schema) {
        this.schema = schema;
    }

    @Override
    public Class<Settings> kind() {
        return Settings.class;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public Settings create(Settings settings, Scope scope) {
        return settings;
    }

    @Component(service = SectionType.class)
    @TypeName("TRestRun")
    public static final class OfRun extends SetupElement {
        public OfRun() {
            super(RunKeys.RUN);
        }
    }

    @Component(service = SectionType.class)
    @TypeName("TRestProcessRunner")
    public static final class OfRunner extends SetupElement {
        public OfRunner() {
            super(RunKeys.RUNNER);
        }
    }

    @Component(service = SectionType.class)
    @TypeName("addProcess")
    public static final class OfProcess extends SetupElement {
        public OfProcess() {
            super(ProcessKeys.addedTo(Schema.of("What every process takes besides the keys of its type.")));
        }
    }

    @Component(service = SectionType.class)
    @TypeName("addTask")
    public static final class OfTask extends SetupElement {
        public OfTask() {
            super(PlotTask.SCHEMA);
        }
    }
}
