package raworkbench.store;

import static java.util.stream.Collectors.toCollection;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import raworkbench.core.Market;

/** One resource's month of a table of hours, packed. It takes about a fifth of the room that its blocks do. */
public record HourMonth(String table, String resourceId, YearMonth month, Set<Market> markets, byte[] content)
        implements Block {

    public static HourMonth of(String table, String resourceId, YearMonth month, List<HourBlock> blocks) {
        Bytes.Out out = new Bytes.Out();
        out.list(blocks, block -> block.write(out));
        return new HourMonth(
                table,
                resourceId,
                month,
                blocks.stream().map(HourBlock::market).collect(toCollection(TreeSet::new)),
                out.toByteArray());
    }

    public List<HourBlock> blocks() {
        Bytes.In in = new Bytes.In(content);
        return in.list(() -> HourBlock.read(in, month));
    }
}
