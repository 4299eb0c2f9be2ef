package org.detlab.readout.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.detlab.api.InputException;
import org.detlab.api.Job;
import org.detlab.api.Location;
import org.detlab.api.Numbers;
import org.detlab.api.config.Dimension;
import org.detlab.api.config.Key;
import org.detlab.api.config.Schema;
import org.detlab.api.config.Settings;

/** Reads {@code readoutModule}, with its channels and pixels. */
final class ModuleElement {
    static final Key<String> NAME = Key.text("name", "The name by which planes place it.");
    private static final Key<double[]> SIZE = Key.pair("size", Dimension.LENGTH, "It covers (0,0) to this corner.")
            .positive();
    private static final Key<Double> TOLERANCE = Key.quantity(
                    "tolerance", Dimension.LENGTH, "A pixel that sticks out further gets a warning.")
            .byDefault("1e-3mm")
            .notNegative();
    private static final Key<Double> SLACK = Key.quantity(
                    "pixelTolerance", Dimension.LENGTH, "How far outside a pixel a point still belongs to it.")
            .byDefault("1e-6mm")
            .notNegative();
    private static final Key<Long> ID = Key.whole("id", "From 0, each once; by default its place in the list.")
            .optional();
    private static final Key<double[]> CORNER = Key.pair("origin", Dimension.LENGTH, "Its corner in the module.");
    private static final Key<double[]> SIDES =
            Key.pair("size", Dimension.LENGTH, "Its sides.").positive();
    private static final Key<Double> ROTATION = Key.quantity(
                    "rotation", Dimension.ANGLE, "Anticlockwise turn about its corner.")
            .bareIn("deg")
            .byDefault("0");
    private static final Key<Boolean> TRIANGLE = Key.flag(
                    "triangle", "Keeps the half with the right angle at its corner.")
            .byDefault("false");

    static final Schema SCHEMA = Schema.of("Defines a module, which planes place.", NAME, SIZE, TOLERANCE, SLACK)
            .withChild(
                    "readoutChannel",
                    Schema.of("A strip or pad.", ID)
                            .ignoring("type")
                            .withChild(
                                    "addPixel",
                                    Schema.of("A piece of the channel.", CORNER, SIDES, ROTATION, TRIANGLE)
                                            .ignoring("id")));

    private ModuleElement() {}

    static ModuleLayout read(Settings module, Job job) {
        double[] size = module.get(SIZE);
        double tolerance = module.get(TOLERANCE);
        var allowed = new Box(-tolerance, -tolerance, size[0] + tolerance, size[1] + tolerance);
        List<Location> stickingOut = new ArrayList<>();
        List<ModuleLayout.Electrode> channels = new ArrayList<>();
        for (Settings channel : channelsById(module)) {
            List<Settings> pixels = channel.children("addPixel");
            if (pixels.isEmpty()) {
                throw refusal(module, channel, "channel " + channels.size() + " has no pixel; add an <addPixel>");
            }
            var electrode = ModuleLayout.Electrode.of(tilesOf(pixels));
            channels.add(electrode);
            if (!allowed.holds(electrode.box())) {
                IntStream.range(0, pixels.size())
                        .filter(i ->
                                !allowed.holds(Box.around(electrode.pixels().subList(i, i + 1))))
                        .forEach(i -> stickingOut.add(pixels.get(i).element().location()));
            }
        }
        if (!stickingOut.isEmpty()) {
            job.warn(
                    stickingOut.get(0),
                    "this pixel sticks out of the module \"" + module.get(NAME) + "\" by more than the tolerance of "
                            + Numbers.text(tolerance) + " mm (" + stickingOut.size()
                            + " in all); what is outside collects nothing");
        }
        return new ModuleLayout(size[0], size[1], channels, module.get(SLACK));
    }

    private static Settings[] channelsById(Settings module) {
        List<Settings> listed = module.children("readoutChannel");
        var byId = new Settings[listed.size()];
        for (int place = 0; place < byId.length; place++) {
            Settings channel = listed.get(place);
            long id = channel.find(ID).orElse((long) place);
            boolean outside = id < 0 || id >= byId.length;
            if (outside || byId[(int) id] != null) {
                throw refusal(
                        module,
                        channel,
                        "the channel id " + id + (outside ? " leaves a gap" : " is repeated") + "; its " + byId.length
                                + " channels need the ids 0 to " + (byId.length - 1) + ", each once");
            }
            byId[(int) id] = channel;
        }
        return byId;
    }

    private static List<Tile> tilesOf(List<Settings> pixels) {
        List<Tile> tiles = new ArrayList<>(pixels.size());
        double angle = 0;
        double cos = 1;
        double sin = 0;
        for (Settings pixel : pixels) {
            // The pixels of a channel mostly share one angle, and a sine costs as much as all the rest.
            double own = pixel.get(ROTATION);
            if (own != angle) {
                angle = own;
                cos = Math.cos(angle);
                sin = Math.sin(angle);
            }
            double[] corner = pixel.get(CORNER);
            double[] sides = pixel.get(SIDES);
            tiles.add(new Tile(corner[0], corner[1], sides[0], sides[1], cos, sin, pixel.get(TRIANGLE)));
        }
        return tiles;
    }

    private static InputException refusal(Settings module, Settings channel, String fault) {
        return new InputException(channel.element().location(), "in the module \"" + module.get(NAME) + "\", " + fault);
    }
}
