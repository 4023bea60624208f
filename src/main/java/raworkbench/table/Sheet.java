package raworkbench.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import raworkbench.core.BadInputException;

/** Lines of cells, from a text file or a workbook. It can be read any number of times. */
public interface Sheet {
    /** The delimiter of a sheet that has none. */
    char NO_DELIMITER = 0;

    /** Takes a line, and says whether to go on. */
    @FunctionalInterface
    interface LineReader {
        boolean accept(Place place, List<String> cells);
    }

    /** The bytes of a text in which delimiters and digits take one byte each. */
    interface Encoded {
        InputStream open() throws IOException;

        Charset charset();

        long lines();
    }

    Place.Origin origin();

    default Optional<Encoded> encoded() {
        return Optional.empty();
    }

    /** Gives the lines in order, their cells trimmed. Throws {@link BadInputException} if the file is damaged. */
    void read(LineReader reader);

    default boolean isHidden() {
        return false;
    }

    default char delimiter() {
        return NO_DELIMITER;
    }

    /** The ways to split it into cells, the likeliest first. */
    default List<Sheet> readings() {
        return List.of(this);
    }
}
