package raworkbench.chart;

/** Something that can be drawn in either theme. */
@FunctionalInterface
public interface Drawing {
    Figure draw(Palette palette);

    /** The index of the category at this point, or -1. */
    default int categoryAt(double x, double y) {
        return -1;
    }
}
