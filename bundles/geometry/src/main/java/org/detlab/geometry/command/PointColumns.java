package org.detlab.geometry.command;

import java.util.List;
import org.detlab.api.table.Need;

/** The columns of tables of points and of straight tracks. */
final class PointColumns {
    static final List<Need> POINTS = Need.numbers("x", "y", "z");
    static final List<Need> TRACKS = Need.numbers("x", "y", "z", "dx", "dy", "dz");

    private PointColumns() {}
}
