package raworkbench.app.statement;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.catalog.Tables;

/** {@code raaim versions}: what changed between two versions of a statement. */
public final class Restatements extends Operation {
    private static final Param<String> FROM = Param.text(
                    "from", "From version", "The earlier version. Default: the one before the later.", "")
            .whenBlank("previous")
            .suggesting((cache, saved) -> versions(cache));
    private static final Param<String> TO = Param.text(
                    "to", "To version", "The later version. Default: each line's latest.", "")
            .whenBlank("latest")
            .suggesting((cache, saved) -> versions(cache));

    private static final DetailLevel CHANGE = new DetailLevel("change", "Changes");
    private static final DetailLevel LINE = new DetailLevel("line", "Every version");

    public Restatements() {
        super(Signature.ofRaaim("raaim versions", "Versions", "What changed when a month was restated.")
                .giving(CHANGE, LINE)
                .grouping(CHANGE, LINE)
                .taking(FROM, TO)
                .picked(WindowHints.byMonth(Restatements::months).reaching(WindowHints.Reach.MONTHS_AT_FIRST)));
    }

    /** Leads to what a month's latest version changed. */
    public static Link.ToLevel link(String label, YearMonth month) {
        return new Link.ToLevel(label, new Restatements(), CHANGE, "", month, Map.of(FROM, "", TO, ""));
    }

    private static List<YearMonth> months(StudyCache cache) {
        return cache.study().records().of(Tables.STATEMENT).stream()
                .map(line -> line.key().month())
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> versions(StudyCache cache) {
        return Versions.names(cache.study().records().of(Tables.STATEMENT));
    }

    @Override
    public Outcome run(Request request) {
        List<StatementLine> all = request.required(Tables.STATEMENT);
        Selection selection = request.selection();
        selection.requireResourcesAmong(
                all.stream().map(line -> line.key().resourceId()).toList());
        selection.requireMonthsAmong(
                all.stream().map(line -> line.key().month()).toList(), "statement line");
        List<String> names = Versions.names(all);
        List<StatementLine> lines = all.stream()
                .filter(line -> selection.has(line.key().resourceId())
                        && selection.has(line.key().month()))
                .sorted(comparing(StatementLine::key).thenComparing(StatementLine::version, Versions.ORDER))
                .toList();
        List<Versions.Change> changes =
                Versions.changes(lines, version(request, FROM, names), version(request, TO, names));
        List<Versions.Change> moved =
                changes.stream().filter(change -> !change.amount().isZero()).toList();
        OutcomeTable<Versions.Change> byChange = new OutcomeTable<>(
                        CHANGE,
                        changes,
                        FindingColumns.keyColumns(Versions.Change::key)
                                .text("from_version", "From", Versions.Change::from)
                                .text("to_version", "To", Versions.Change::to)
                                .usd("from_usd", "Was ($)", Versions.Change::before)
                                .usd("to_usd", "Is ($)", Versions.Change::after)
                                .usd("change_usd", "Change ($)", Versions.Change::amount))
                .whenEmpty("No line has been restated. Give each statement's lines a version, such as T+9B or T+70B.")
                .largestFirst(change -> change.amount().abs().value())
                .explained(change -> change.key().toString(), change -> List.of(change.step()))
                .pictured(change -> List.of(history(lines, change.key())));
        OutcomeTable<StatementLine> byLine = new OutcomeTable<>(
                        LINE,
                        lines,
                        FindingColumns.keyColumns(StatementLine::key)
                                .text("version", "Version", StatementLine::version)
                                .usd("amount_usd", "Amount ($)", StatementLine::amount))
                .explained(line -> line.key().toString(), line -> List.of(line.step()))
                .pictured(line -> List.of(history(lines, line.key())));
        List<Outcome.Stat> stats = new ArrayList<>(List.of(
                new Outcome.Stat(
                        "Versions",
                        Text.some(names.stream().map(Restatements::shown).toList(), 4)),
                Outcome.Stat.count("Lines changed", moved.size())));
        moved.stream()
                .collect(groupingBy(change -> change.key().code().side(), TreeMap::new, toList()))
                .forEach((side, own) -> stats.add(Outcome.Stat.total(
                        side.title() + ": change", own, change -> change.key().toString(), Versions.Change::amount)));
        return new Outcome(stats, List.of(byChange, byLine), List.of());
    }

    private static String shown(String version) {
        return version.isEmpty() ? "unnamed" : version;
    }

    private static Picture history(List<StatementLine> lines, LineKey key) {
        List<StatementLine> own =
                lines.stream().filter(line -> line.key().equals(key)).toList();
        return new Picture(
                "The line in each version",
                () -> Bars.ranking("$", own, line -> shown(line.version()))
                        .stacked("Amount", Hue.BLUE, line -> line.amount().value()),
                own);
    }

    private static @Nullable String version(Request request, Param<String> param, List<String> names) {
        return request.find(param)
                .map(wanted -> names.stream()
                        .filter(wanted::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "There is no version " + wanted + ". There are: " + Text.some(names, 12) + ".")))
                .orElse(null);
    }
}
