package raworkbench.chart;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** Inter, which the program carries, so that the window and the charts look the same on every platform. */
public enum Typeface {
    REGULAR(FlatInterFont.STYLE_REGULAR, Font.PLAIN),
    BOLD(FlatInterFont.STYLE_BOLD, Font.BOLD);

    public static final String FAMILY = "Inter";

    /** A saved drawing may be read where Inter is not installed.  */
    static final String CSS_FAMILIES = FAMILY + ", Segoe UI, Helvetica, Arial, sans-serif";

    private final String file;
    private final int style;

    Typeface(String file, int style) {
        this.file = file;
        this.style = style;
    }

    /** The font's file, with digits of one width. Its licence allows the change, and reserves no name. */
    public InputStream open() {
        byte[] font = Uncheck.get(() -> IOUtils.toByteArray(FlatInterFont.class.getResource(file)));
        TabularDigits.switchOn(ByteBuffer.wrap(font));
        return new ByteArrayInputStream(font);
    }

    Font forCharts(float size) {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, open()).deriveFont(style, size);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The font " + file + " cannot be loaded", e);
        }
    }
}
