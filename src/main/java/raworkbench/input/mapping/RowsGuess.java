package raworkbench.input.mapping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.input.own.StatementTable;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Statuses;
import raworkbench.table.mapping.GuessDoubt;
import raworkbench.table.mapping.SheetSample;

/** A guess at which rows of a sheet count: live ones, bids of energy, and a statement's known determinants. */
final class RowsGuess {

    private static final Set<String> ENERGY = Set.of("en", "energy", "enrg", "engy");
    private static final String AMOUNT = "@AMOUNT";

    /** The words to keep, by their column. */
    final Map<TheirColumn, List<String>> keep = new LinkedHashMap<>();

    final List<GuessDoubt> doubts = new ArrayList<>();
    /** Whether the rows that are kept are known to hold amounts. */
    boolean keepsAmounts;

    RowsGuess(SheetSample sample, List<TheirColumn> theirs, Layout table) {
        for (TheirColumn column : theirs) {
            if (column.content() == TheirColumn.Content.TEXT) {
                findStatus(column, sample.wordsUnder(column.header()), table);
                if (table.name().equals("bids")) {
                    findEnergy(column);
                } else if (table.name().equals("statement")) {
                    findDeterminants(column, sample, theirs);
                }
            }
        }
    }

    /** Every live word is listed, since a later file may have others. An unknown one is not, so that the import asks. */
    private void findStatus(TheirColumn column, List<String> words, Layout table) {
        boolean hasDead = column.words().stream().anyMatch(Statuses::isDead);
        if (Statuses.isStatusHeader(column.header())
                && (hasDead
                        || (Statuses.appliesTo(table.name())
                                && column.words().stream().anyMatch(Statuses::isLive)))) {
            List<String> seen = words.stream().filter(Statuses::isLive).toList();
            keep.put(
                    column,
                    Stream.concat(
                                    seen.stream(),
                                    Statuses.liveWords().stream()
                                            .filter(word -> seen.stream().noneMatch(word::equalsIgnoreCase)))
                            .toList());
        } else if (hasDead && !words.stream().allMatch(Statuses::isDead)) {
            keep.put(
                    column,
                    words.stream().filter(word -> !Statuses.isDead(word)).toList());
        }
    }

    private void findEnergy(TheirColumn column) {
        List<String> energy = column.words().stream()
                .filter(word -> ENERGY.contains(Text.key(word)))
                .toList();
        // Beside self-schedules, energy names the economic bids, and no row is to be left out.
        if (!energy.isEmpty()
                && column.words().stream().noneMatch(word -> TradeWords.of(word).contains("self"))) {
            keep.put(column, energy);
            column.words().stream()
                    .filter(word -> Text.key(word).matches("r[ud]|reg.*"))
                    .findFirst()
                    .ifPresent(word -> doubts.add(new GuessDoubt(
                            "regulation_up_mw",
                            "Rows with " + Problems.quoted(word) + " under " + column.header()
                                    + " are left out, but regulation counts for storage.")));
        }
    }

    private void findDeterminants(TheirColumn column, SheetSample sample, List<TheirColumn> theirs) {
        int position = sample.header().indexOf(column.header());
        List<String> seen = Stream.concat(column.words().stream(), sample.cellsUnder(position).stream())
                .distinct()
                .toList();
        List<String> known =
                seen.stream().filter(StatementTable::isAmountDeterminant).toList();
        if (known.isEmpty()) {
            if (column.says("determinant", "bd")) {
                doubts.add(new GuessDoubt(
                        "amount_usd",
                        "No word under " + column.header()
                                + " is a known amount. Keep only the rows that hold each line's dollars."));
            }
            return;
        }
        // A month with no charge has no line for one.
        String suffix = known.get(0).toUpperCase(Locale.ROOT).endsWith(AMOUNT) ? AMOUNT : "";
        Stream<String> all = StatementTable.amountDeterminants().stream().map(name -> name + suffix);
        keep.put(column, Stream.concat(known.stream(), all).distinct().toList());
        keepsAmounts = true;
        theirs.stream()
                .filter(codes -> codes.says("charging", "cc"))
                .flatMap(codes -> codes.cells().stream())
                .flatMap(code -> StatementTable.code(code).stream())
                .filter(code -> !code.isRaaim())
                .findFirst()
                .ifPresent(
                        code -> doubts.add(
                                new GuessDoubt(
                                        "charge_code",
                                        "Lines of " + code
                                                + " are left out, since its determinants are not known. To check them, keep the one that holds their dollars.")));
    }
}
