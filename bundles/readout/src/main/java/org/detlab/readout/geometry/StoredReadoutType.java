package org.detlab.readout.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.config.StoredSectionType;
import org.detlab.api.config.TypeName;
import org.detlab.api.readout.PlaneFrame;
import org.detlab.api.readout.Readout;
import org.detlab.api.readout.ReadoutPlane;
import org.detlab.api.root.RootFiles;
import org.detlab.api.root.RootKey;
import org.detlab.api.root.RootObject;
import org.detlab.api.space.Vec3;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads the readouts that REST has saved in ROOT files, with the newer or the older members. */
@Component
@TypeName({"TRestDetectorReadout", "TRestReadout"})
public final class StoredReadoutType implements StoredSectionType<Readout> {
    private static final Set<String> CLASSES = Set.of("TRestDetectorReadout", "TRestReadout");
    // REST rounded the numbers to 6 digits, which opens cracks between pixels.
    private static final double PIXEL_SLACK = 1e-4;

    private final RootFiles rootFiles;

    @Activate
    public StoredReadoutType(@Reference RootFiles rootFiles) {
        this.rootFiles = rootFiles;
    }

    @Override
    public Class<Readout> kind() {
        return Readout.class;
    }

    @Override
    public List<String> namesIn(Path file, Job job) {
        return rootFiles.open(file, job).keys("").stream()
                .filter(key -> CLASSES.contains(key.className()))
                .map(RootKey::name)
                .distinct()
                .toList();
    }

    @Override
    public Readout read(Path file, String name, Job job) {
        return readout(rootFiles.open(file, job).object(name), Location.of(file), job);
    }

    static Readout readout(RootObject stored, Location file, Job job) {
        try {
            List<ReadoutPlane> planes = new ArrayList<>();
            for (RootObject plane : stored.objects("fReadoutPlanes")) {
                List<PlacedModule.Placement> modules = plane.objects("fReadoutModules").stream()
                        .map(StoredReadoutType::placement)
                        .toList();
                planes.add(new IndexedPlane(
                        planes.size(), label(plane, "fName"), label(plane, "fType"), frame(plane), modules));
            }
            return new IndexedReadout(planes, file, job);
        } catch (InputException refusal) {
            throw refusal.at(file);
        }
    }

    private static PlaneFrame frame(RootObject plane) {
        Vec3 position = vector(plane, "fPosition");
        boolean older = plane.has("fPlaneVector");
        double depth = plane.number(older ? "fTotalDriftDistance" : "fHeight");
        require(
                depth >= 0 && position.isFinite(),
                "a plane at " + position + " with the height " + Numbers.text(depth));
        if (older) {
            return Spelling.OLDER.frame(position, vector(plane, "fPlaneVector").unit(), 0, depth);
        }
        return new PlaneFrame(
                position,
                vector(plane, "fAxisX").unit(),
                vector(plane, "fAxisY").unit(),
                vector(plane, "fNormal").unit(),
                depth);
    }

    private static PlacedModule.Placement placement(RootObject module) {
        boolean older = module.has("fModuleID");
        double[] origin = older ? pair(module, "fModuleOrigin") : numbers(module, "fOrigin", 2);
        double[] size = older ? pair(module, "fModuleSize") : numbers(module, "fSize", 2);
        double angle = older ? Math.toRadians(module.number("fModuleRotation")) : module.number("fRotation");
        Tile rectangle = tile("module", origin, size, angle, false);
        List<RootObject> channels = module.objects("fReadoutChannel");
        var layout = new ModuleLayout(
                size[0],
                size[1],
                channels.stream()
                        .map(channel -> ModuleLayout.Electrode.of(pixels(channel)))
                        .toList(),
                PIXEL_SLACK);
        int[] daqIds = channels.stream()
                .mapToInt(channel -> (int) channel.whole("fDaqID"))
                .toArray();
        return new PlacedModule.Placement(module.whole(older ? "fModuleID" : "fId"), layout, rectangle, daqIds);
    }

    private static List<Tile> pixels(RootObject channel) {
        List<Tile> pixels = channel.objects("fReadoutPixel").stream()
                .map(pixel -> tile(
                        "pixel",
                        pair(pixel, "fPixelOrigin"),
                        pair(pixel, "fPixelSize"),
                        Math.toRadians(pixel.number("fRotation")),
                        pixel.whole("fTriangle") != 0))
                .toList();
        require(!pixels.isEmpty(), "a channel with no pixel, at daq id " + channel.whole("fDaqID"));
        return pixels;
    }

    private static Tile tile(String what, double[] origin, double[] size, double angle, boolean triangle) {
        if (!(size[0] > 0 && size[1] > 0 && Double.isFinite(origin[0] + origin[1] + size[0] + size[1] + angle))) {
            throw unusable("a " + what + " at " + Arrays.toString(origin) + " with the size " + Arrays.toString(size));
        }
        return Tile.of(origin[0], origin[1], size[0], size[1], angle, triangle);
    }

    private static double[] pair(RootObject object, String stem) {
        return new double[] {object.number(stem + "X"), object.number(stem + "Y")};
    }

    private static Vec3 vector(RootObject object, String member) {
        double[] values = numbers(object, member, 3);
        return new Vec3(values[0], values[1], values[2]);
    }

    private static double[] numbers(RootObject object, String member, int count) {
        double[] values = object.numbers(member);
        require(values.length >= count, "a member " + member + " with fewer than " + count + " numbers");
        return values;
    }

    private static String label(RootObject plane, String member) {
        return plane.has(member) ? plane.text(member) : "";
    }

    private static void require(boolean sound, String what) {
        if (!sound) {
            throw unusable(what);
        }
    }

    private static InputException unusable(String what) {
        return new InputException("the stored readout has " + what + "; build it again from its RML");
    }
}
