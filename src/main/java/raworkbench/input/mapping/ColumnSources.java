package raworkbench.input.mapping;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.table.Column;
import raworkbench.table.Layout;

/** The ways to fill one of our columns that a sheet's headers and words speak for. */
final class ColumnSources {

    /** What a column counts for when its words, and not its header, say what it is. */
    private static final double BY_WORDS = 0.8;

    /** The usual form of a generator's ID, such as MESA_2_CC1. */
    private static final Pattern CAISO_RESOURCE_ID = Pattern.compile("[A-Z\\d]{3,6}_\\d_[A-Z\\d ]{2,8}");

    private ColumnSources() {}

    /** @param hourly whether each row is of one hour, so that its MWh are its MW */
    static List<ColumnSource> of(List<TheirColumn> theirs, Layout table, Column ours, boolean hourly) {
        return Stream.concat(
                        theirs.stream()
                                .map(each -> ColumnSource.asItStands(
                                        each, likeness(each, table, ours), doubt(each, ours, hourly))),
                        FormulaChoices.sources(theirs, table, ours).stream())
                .filter(source -> source.likeness() >= TradeWords.LEAST_LIKENESS)
                .toList();
    }

    private static double likeness(TheirColumn theirs, Layout table, Column ours) {
        double byHeader = theirs.likeness(ours);
        boolean named = TradeWords.isOurName(theirs.header(), ours);
        if (TradeWords.isShownByValues(theirs, ours)
                && (theirs.content() == TheirColumn.Content.TEXT || theirs.couldBe(ours))) {
            return Math.max(byHeader, BY_WORDS) + 0.1;
        }
        // Yes and no could answer any question, so they say nothing of which column they are.
        if (theirs.holdsWordsOf(ours) && !ours.words().contains("yes")) {
            return Math.max(BY_WORDS, byHeader + 0.1);
        }
        if (byHeader < TradeWords.LEAST_LIKENESS && ours.name().equals("resource_id")) {
            return theirs.couldBeByValues(ours)
                            && theirs.cells().stream().anyMatch(CAISO_RESOURCE_ID.asMatchPredicate())
                    ? 0.6
                    : 0;
        }
        if (byHeader < TradeWords.LEAST_LIKENESS && !ours.name().equals("month")) {
            return 0;
        }
        if (!theirs.couldBe(ours)) {
            // Under our own name the cells are at fault, and the preview should show them.
            return named && theirs.content() == TheirColumn.Content.TEXT ? TradeWords.LEAST_LIKENESS : 0;
        }
        if (ours.isNumber() && !named && !isInOurUnit(theirs, ours)) {
            return 0;
        }
        return switch (ours.name()) {
            // A sheet's only column of names is what it knows its resources by.
            case "name" -> Math.min(byHeader, 0.56);
            case "trade_date" -> theirs.hasTimes() && !named ? Math.min(byHeader, 0.56) : byHeader;
            case "month" ->
                table.name().equals("statement") && theirs.says("trade") && theirs.says("date")
                        ? Math.max(byHeader, 0.7)
                        : byHeader;
            default -> byHeader;
        };
    }

    private static boolean isInOurUnit(TheirColumn theirs, Column ours) {
        HeaderUnit unit = HeaderUnit.of(ours);
        return theirs.unit() == HeaderUnit.NONE
                || theirs.unit() == unit
                || unit == HeaderUnit.NONE
                || (unit == HeaderUnit.MW && theirs.unit() == HeaderUnit.MWH);
    }

    private static String doubt(TheirColumn theirs, Column ours, boolean hourly) {
        HeaderUnit unit = HeaderUnit.of(ours);
        String header = theirs.quoted();
        if (TradeWords.isOurName(theirs.header(), ours)) {
            return "";
        }
        if (theirs.unit() == HeaderUnit.NONE && (unit == HeaderUnit.MINUTES || unit == HeaderUnit.HOURS)) {
            return header + " does not say whether it is in hours or minutes.";
        }
        if (unit == HeaderUnit.MW && theirs.unit() == HeaderUnit.MWH && !hourly) {
            return header + " is in MWh, which are MW only if each row is one hour.";
        }
        if (ours.isNumber() && theirs.unit() == HeaderUnit.THOUSANDS) {
            return header + " seems to be in thousands.";
        }
        if (theirs.says("end")
                && (ours.name().equals("time") || (ours.name().equals("trade_date") && theirs.hasTimes()))) {
            return header + " seems to be the end of each interval, and the start is wanted.";
        }
        return TradeWords.doubt(theirs.header(), ours);
    }
}
