package org.detlab.tracking.process;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import org.detlab.api.InputException;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;
import org.detlab.api.config.TypeName;
import org.detlab.api.geometry.Coordinate;
import org.detlab.api.process.EventContext;
import org.detlab.api.process.Measures;
import org.detlab.api.process.NoEvent;
import org.detlab.api.process.Observable;
import org.detlab.api.process.ProcessType;
import org.detlab.api.process.Step;
import org.detlab.api.process.StepSetup;
import org.detlab.api.space.Vec3;
import org.detlab.api.tracking.Particle;
import org.detlab.api.tracking.Particles;
import org.detlab.tracking.TrackLimits;
import org.osgi.service.component.annotations.Component;

/** Shoots particles from one vertex an event, uniformly in ranges of momentum, η and φ. */
@Component
@TypeName("ParticleGun")
public final class ParticleGunType implements ProcessType<NoEvent, Particles> {
    private static final double KEV_PER_GEV = 1e6;
    private static final Key<Long> COUNT = Key.whole("particles", "Number of particles in an event.")
            .byDefault("1")
            .must(count -> count >= 1, "at least 1");
    private static final Key<Vec3> VERTEX = Key.vector(
                    "vertex", Dimension.LENGTH, "Mean place where the particles start.")
            .byDefault("(0,0,0)");
    private static final Key<Vec3> SPREAD = Key.vector(
                    "vertexSigma", Dimension.LENGTH, "Gaussian widths of that place.")
            .byDefault("(0,0,0)")
            .notNegative();
    private static final Key<double[]> PT = range("pT", Dimension.ENERGY, "Range of the transverse momentum.")
            .bareIn("GeV")
            .optional()
            .positive();
    private static final Key<double[]> MOMENTUM = range(
                    "momentum", Dimension.ENERGY, "Range of the whole momentum, in place of pT.")
            .bareIn("GeV")
            .optional()
            .positive();
    private static final Key<double[]> ETA = range("eta", Dimension.NONE, "Range of the pseudorapidity.")
            .byDefault("(-2.5,2.5)")
            .must(ends -> ends[0] >= -20 && ends[1] <= 20, "within -20 and 20");
    private static final Key<double[]> PHI =
            range("phi", Dimension.ANGLE, "Range of the azimuth.").byDefault("(-180,180)deg");
    private static final Key<Double> CHARGE =
            Key.number("charge", "Charge in elementary charges.").byDefault("-1");
    private static final Key<Boolean> BOTH_SIGNS = Key.flag(
                    "randomSign", "Whether half of the particles get the opposite charge.")
            .byDefault("false");
    private static final Key<Double> MASS = Key.quantity(
                    "mass", Dimension.ENERGY, "Mass, for the time of flight; by default a muon's.")
            .bareIn("GeV")
            .byDefault("105.658MeV")
            .notNegative();

    private static final Measures<Particle> TRUTH = new Measures<Particle>()
            .number("momentum", "GeV", "Momentum of the first particle.", Particle::momentum)
            .number(
                    "pT",
                    "GeV",
                    "Its transverse momentum.",
                    first -> first.momentum() * Coordinate.R.of(first.direction()))
            .number("eta", "", "Its pseudorapidity.", first -> Coordinate.ETA.of(first.direction()))
            .number("phi", "rad", "Its azimuth.", first -> Coordinate.PHI.of(first.direction()))
            .number("charge", "", "Its charge.", Particle::charge)
            .number("x", "mm", "x of the vertex.", first -> first.position().x())
            .number("y", "mm", "y of the vertex.", first -> first.position().y())
            .number("z", "mm", "z of the vertex.", first -> first.position().z());

    private record Gun(
            double[] momenta,
            boolean transverse,
            double[] etas,
            double[] phis,
            double charge,
            boolean bothSigns,
            double mass) {
        Particle shoot(Vec3 vertex, RandomGenerator random) {
            double eta = uniform(etas, random);
            double phi = uniform(phis, random);
            double momentum = uniform(momenta, random) / KEV_PER_GEV * (transverse ? Math.cosh(eta) : 1);
            return new Particle(
                    vertex,
                    new Vec3(Math.cos(phi), Math.sin(phi), Math.sinh(eta)),
                    momentum,
                    bothSigns && random.nextBoolean() ? -charge : charge,
                    mass);
        }

        private static double uniform(double[] range, RandomGenerator random) {
            return range[0] + (range[1] - range[0]) * random.nextDouble();
        }
    }

    @Override
    public Class<NoEvent> input() {
        return NoEvent.class;
    }

    @Override
    public Class<Particles> output() {
        return Particles.class;
    }

    @Override
    public Schema schema() {
        return Schema.of(
                "Shoots particles from one vertex an event, uniformly in ranges of momentum, eta and phi.",
                COUNT,
                VERTEX,
                SPREAD,
                PT,
                MOMENTUM,
                ETA,
                PHI,
                CHARGE,
                BOTH_SIGNS,
                MASS);
    }

    @Override
    public List<Observable> observables() {
        return TRUTH.observables();
    }

    @Override
    public Step<NoEvent, Particles> create(Settings settings, StepSetup setup) {
        boolean transverse = settings.has(PT);
        if (transverse == settings.has(MOMENTUM)) {
            throw new InputException(
                    settings.location(MOMENTUM), "ParticleGun needs either pT or momentum, as in pT=\"(1,10)GeV\"");
        }
        var gun = new Gun(
                settings.get(transverse ? PT : MOMENTUM),
                transverse,
                settings.get(ETA),
                settings.get(PHI),
                settings.get(CHARGE),
                settings.get(BOTH_SIGNS),
                settings.get(MASS) / KEV_PER_GEV);
        TrackLimits.particles().check(settings.get(COUNT), settings.location(COUNT));
        int count = Math.toIntExact(settings.get(COUNT));
        Vec3 mean = settings.get(VERTEX);
        Vec3 sigma = settings.get(SPREAD);
        BiConsumer<Particle[], EventContext> truth = TRUTH.declare(setup, particles -> particles[0]);
        return (none, context) -> {
            RandomGenerator random = context.random();
            Vec3 vertex = mean.plus(new Vec3(
                    sigma.x() * random.nextGaussian(),
                    sigma.y() * random.nextGaussian(),
                    sigma.z() * random.nextGaussian()));
            Particle[] particles = new Particle[count];
            Arrays.setAll(particles, i -> gun.shoot(vertex, random));
            truth.accept(particles, context);
            return new Particles(List.of(particles));
        };
    }

    private static Key<double[]> range(String name, Dimension dimension, String description) {
        return Key.pair(name, dimension, description).must(ends -> ends[0] <= ends[1], "low end first");
    }
}
