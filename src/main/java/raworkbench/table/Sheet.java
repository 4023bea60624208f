package raworkbench.table;

import java.util.List;
import raworkbench.core.BadInputException;
import raworkbench.table.cell.Place;

/** Lines of cells, from a text file or a workbook. It can be read any number of times. */
public interface Sheet {
    /** The delimiter of a sheet that has none. */
    char NO_DELIMITER = 0;

    /** Takes a line, and says whether to go on. */
    @FunctionalInterface
    interface LineReader {
        boolean accept(Place place, List<String> cells);
    }

    Place.Origin origin();

    /** How many lines it has, or 0 if that is not known before it is read. */
    default long lineCount() {
        return 0;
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
