package org.detlab.api.optics;

import java.util.EnumMap;
import java.util.Map;
import org.detlab.api.InputException;
import org.detlab.api.space.Vec3;

/**
 * A photon on its way through an optics. The caller owns it and uses it again for the next photon, so tracing
 * allocates nothing and the optics remembers nothing. For one thread.
 */
public final class Ray {
    private static final int WAYPOINT_SIZE = 7;
    private static final int STATIONS = Station.values().length;
    private static final double SMALL_SINE = 0.05;

    private final double[] waypoints = new double[WAYPOINT_SIZE * STATIONS];
    private int stationsReached;
    private double x;
    private double y;
    private double z;
    private double dx;
    private double dy;
    private double dz;
    private double energy;
    private Fate fate = Fate.MISSED;
    private int shell;
    private int reflections;
    private double survival;
    private int beyondTable;

    /** Begins a new photon. The direction may have any length; one that is zero or not finite is refused. */
    public void start(double x, double y, double z, double dx, double dy, double dz, double energy) {
        place(x, y, z, dx, dy, dz);
        this.energy = energy;
        fate = Fate.MISSED;
        shell = -1;
        reflections = 0;
        survival = 1;
        beyondTable = 0;
        stationsReached = 0;
    }

    /** Puts the photon somewhere else, with a direction of any length. */
    public void place(double x, double y, double z, double dx, double dy, double dz) {
        double scale = 1 / Math.sqrt(dx * dx + dy * dy + dz * dz);
        if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
            throw new InputException("the direction " + new Vec3(dx, dy, dz) + " must be finite and not zero");
        }
        this.x = x;
        this.y = y;
        this.z = z;
        this.dx = dx * scale;
        this.dy = dy * scale;
        this.dz = dz * scale;
    }

    public void advance(double distance) {
        x += distance * dx;
        y += distance * dy;
        z += distance * dz;
    }

    public void moveTo(double planeZ) {
        advance((planeZ - z) / dz);
        z = planeZ;
    }

    /** Records that the photon is on a plane. */
    public void reach(Station plane) {
        remember(plane, Double.NaN);
    }

    public void enter(int shell) {
        this.shell = shell;
    }

    /** Reflects the photon where it is. The normal may have any length, and points into the mirror. */
    public void reflect(Station mirror, double nx, double ny, double nz, Coating coating) {
        double scale = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
        double sine = (dx * nx + dy * ny + dz * nz) * scale;
        double kick = 2 * sine * scale;
        dx -= kick * nx;
        dy -= kick * ny;
        dz -= kick * nz;
        double angle = asin(sine);
        attenuate(1, coating.reflectivity(energy, angle));
        beyondTable += coating.covers(energy, angle) ? 0 : 1;
        remember(mirror, angle);
    }

    /** Counts reflections whose places are not known, and the chance to survive them. */
    public void attenuate(int moreReflections, double chance) {
        reflections += moreReflections;
        survival *= chance;
    }

    public void end(Fate fate) {
        this.fate = fate;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double z() {
        return z;
    }

    public double dx() {
        return dx;
    }

    public double dy() {
        return dy;
    }

    public double dz() {
        return dz;
    }

    public double energy() {
        return energy;
    }

    public Fate fate() {
        return fate;
    }

    public int reflections() {
        return reflections;
    }

    /** Returns the chance that the photon survived; 0 unless it has passed. */
    public double efficiency() {
        return fate == Fate.PASSED ? survival : 0;
    }

    /** See {@link Trace#beyondTable}. */
    public int beyondTable() {
        return beyondTable;
    }

    Trace toTrace() {
        Map<Station, Trace.Waypoint> path = new EnumMap<>(Station.class);
        for (Station station : Station.values()) {
            if ((stationsReached >> slot(station) & 1) != 0) {
                int at = WAYPOINT_SIZE * slot(station);
                path.put(station, new Trace.Waypoint(vectorAt(at), vectorAt(at + 3), waypoints[at + 6]));
            }
        }
        return new Trace(
                fate, shell, reflections, efficiency(), new Vec3(x, y, z), new Vec3(dx, dy, dz), path, beyondTable);
    }

    private Vec3 vectorAt(int at) {
        return new Vec3(waypoints[at], waypoints[at + 1], waypoints[at + 2]);
    }

    private void remember(Station station, double angle) {
        stationsReached |= 1 << slot(station);
        int at = WAYPOINT_SIZE * slot(station);
        waypoints[at] = x;
        waypoints[at + 1] = y;
        waypoints[at + 2] = z;
        waypoints[at + 3] = dx;
        waypoints[at + 4] = dy;
        waypoints[at + 5] = dz;
        waypoints[at + 6] = angle;
    }

    @SuppressWarnings("EnumOrdinal") // The number never leaves this object.
    private static int slot(Station station) {
        return station.ordinal();
    }

    // Math.asin is a native call on Java 17. At grazing angles its series is exact to the last digit.
    private static double asin(double sine) {
        if (Math.abs(sine) > SMALL_SINE) {
            return Math.asin(Math.min(sine, 1));
        }
        double s = sine * sine;
        return sine + sine * s * (1 / 6.0 + s * (3 / 40.0 + s * (15 / 336.0 + s * (35 / 1152.0 + s * (63 / 2816.0)))));
    }
}
