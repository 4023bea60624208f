package raworkbench.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.util.Arrays;

/** A theme's colours. The hues are those of the Okabe-Ito set, which colour-blind readers can tell apart. */
public record Palette(
        Color background,
        Color text,
        Color muted,
        Color grid,
        Color economic,
        Color selfSchedule,
        Color charging,
        Color curtailed,
        Color shortfall,
        Color focus,
        boolean showsSelection) {
    public static final Palette LIGHT =
            of(0xffffff, 0x1f2328, 0x59636e, 0xe4e8ec, 0x3d9bd6, 0xbfdff3, 0x009e73, 0xc8cdd2, 0xd55e00, 0xe69f00);
    public static final Palette DARK =
            of(0x0d1117, 0xe6edf3, 0x9aa4af, 0x262c36, 0x2f87c2, 0x1f4560, 0x1fb88c, 0x434a53, 0xf0722b, 0xf0e442);

    public static final int FONT_SIZE = 11;

    static final Font FONT = Typeface.REGULAR.forCharts(FONT_SIZE);
    static final Font BOLD = Typeface.BOLD.forCharts(12);
    static final Stroke LINE = new BasicStroke(2f);
    static final Stroke THIN = new BasicStroke(1f);
    static final Stroke DASHED =
            new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {5, 3}, 0);
    static final Stroke DOTTED =
            new BasicStroke(2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {2, 2}, 0);

    private static Palette of(int... rgb) {
        Color[] c = Arrays.stream(rgb).mapToObj(Color::new).toArray(Color[]::new);
        return new Palette(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], true);
    }

    /** Outlines the hours of what the user has picked. It is violet, which no series of those charts uses. */
    Color marked() {
        return new Color(background.equals(DARK.background) ? 0xd2a8ff : 0x6f2dbd);
    }

    /** An offer that is only assumed. It is the palest fill, since nothing is known to be there. */
    Color assumed() {
        return faded(marked(), 0.16);
    }

    static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (opacity * 255));
    }

    /** For a chart that is seen away from its page, where nothing is picked. */
    public Palette withoutSelection() {
        return new Palette(
                background, text, muted, grid, economic, selfSchedule, charging, curtailed, shortfall, focus, false);
    }
}
