package raworkbench.input.mapping;

import java.util.List;

/**
 * One way to fill one of our columns from a sheet.
 *
 * @param words their header, or what the formula does
 * @param formula empty if it is their column as it stands
 * @param likeness from 0 to about 1, how much the headers say that it is ours
 * @param doubt why it cannot be taken unasked, or empty
 * @param shared whether its headers may also give another of our columns, as a curve's points give both its ends
 */
record ColumnSource(
        String words, String formula, List<TheirColumn> reads, double likeness, String doubt, boolean shared) {

    static ColumnSource asItStands(TheirColumn theirs, double likeness, String doubt) {
        return new ColumnSource(theirs.header(), "", List.of(theirs), likeness, doubt, false);
    }

    boolean givesTheSameAs(ColumnSource other) {
        return reads.stream()
                .map(TheirColumn::cells)
                .toList()
                .equals(other.reads.stream().map(TheirColumn::cells).toList());
    }
}
