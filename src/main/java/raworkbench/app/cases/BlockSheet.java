package raworkbench.app.cases;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import raworkbench.store.RowBlock;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Place;

/** A stored block of rows, read like the file it came from. */
record BlockSheet(RowBlock block, List<Place.Origin> origins) implements Sheet {
    @Override
    public Place.Origin origin() {
        return origins.get(block.lines().get(0).part());
    }

    /** Its numbers have a decimal point, as a comma-separated file's have. */
    @Override
    public char delimiter() {
        return ',';
    }

    @Override
    public void read(LineReader reader) {
        boolean wanted = reader.accept(new Place(origin(), 1), block.columns());
        for (Iterator<RowBlock.Line> lines = block.lines().iterator(); wanted && lines.hasNext(); ) {
            RowBlock.Line line = lines.next();
            wanted = reader.accept(new Place(origins.get(line.part()), line.line()), withPercentSigns(line.cells()));
        }
    }

    /** Without its sign, half a percent could be taken for a half. */
    private List<String> withPercentSigns(List<String> cells) {
        List<String> signed = new ArrayList<>(cells);
        for (int at = 0; at < cells.size(); at++) {
            if (block.columns().get(at).endsWith("_pct") && !cells.get(at).isEmpty()) {
                signed.set(at, cells.get(at) + "%");
            }
        }
        return signed;
    }
}
