package raworkbench.app.operation;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.app.Version;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.study.Study;
import raworkbench.chart.Drawing;
import raworkbench.chart.Remark;
import raworkbench.core.Notice;
import raworkbench.core.NoticeGroup;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.rules.Scenario;
import raworkbench.report.Document;
import raworkbench.table.FilePart;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.RowSums;

/** Any outcome as a document: its figures, charts and tables, with the rules and inputs that it rests on. */
public final class Brief {

    public static final List<String> EXTENSIONS = Document.WORD_FIRST;

    private static final int LONGEST_WHOLE_TABLE = 100;
    private static final int LEADING_ROWS = 25;

    private Brief() {}

    public static boolean isAskedFor(Path file) {
        return Document.isNamedBy(file);
    }

    /** {@code arguments} follow the operation's command to make it again, and hold no folder of the user's. */
    public static void save(Provenance from, List<String> arguments, Path file) {
        Operation operation = from.operation();
        Request request = from.request();
        Outcome outcome = from.outcome();
        List<Scenario> scenarios = from.scenarios();
        Stream<String> given = operation.params().stream()
                .filter(param -> !Provenance.namesScenarios(param.name())
                        && !request.args().getOrDefault(param.name(), "").isBlank())
                .map(param -> param.label() + ": " + request.args().get(param.name()));
        Document page = new Document(
                operation.title(),
                Stream.of(
                                Stream.of(operation.description() + "\n" + from.source()),
                                request.selection().resources().stream().sorted(),
                                Stream.of(Text.months(from.months())).filter(months -> !months.isEmpty()),
                                Stream.of(Provenance.under(scenarios))
                                        .filter(names -> !scenarios.equals(List.of(Scenario.IN_FORCE))),
                                given)
                        .flatMap(part -> part)
                        .collect(joining(" · ")));
        String caption = from.caption();
        page.figures(outcome.stats().stream()
                .map(stat -> Map.entry(
                        stat.label()
                                + (stat.restsOn() == RestsOn.RECORDS
                                        ? ""
                                        : " (" + Text.lowered(stat.restsOn().title()) + ")"),
                        stat.headline()))
                .toList());
        outcome.stats().stream()
                .filter(stat -> !stat.note().isEmpty())
                .forEach(stat -> page.aside(stat.label() + ": " + stat.note() + "."));
        List<String> warnings = new ArrayList<>(
                texts(outcome, notice -> notice.bearsOnFigures() && notice.level() != Notice.Level.ASSUMED));
        if (outcome.notices().stream()
                .anyMatch(notice ->
                        notice.level() == Notice.Level.ASSUMED || notice.kind() == NoticeKind.ASSUMPTIONS_NOT_TRIED)) {
            warnings.add("The figures rest on rule values that are assumed. See the notes at the end.");
        }
        page.list(warnings);
        Set<String> drawn = new HashSet<>();
        for (OutcomeTable<?> level : outcome.levels()) {
            if (level.items().isEmpty() && (!level.isInWindow() || operation.isOnRequest(level.id()))) {
                continue;
            }
            page.heading(level.title());
            if (level.items().isEmpty()) {
                page.aside(level.whenEmpty());
                continue;
            }
            // A table of groups has charts of its own, under the titles of its resources'.
            String by = level.items().get(0) instanceof RowSums.Sum
                    ? " by " + Text.lowered(level.table().fields().get(0).label())
                    : "";
            level.pictures(level.start()).stream()
                    .filter(picture -> drawn.add(picture.title() + by))
                    .forEach(picture -> {
                        Drawing drawing = picture.drawing().get();
                        if (drawing instanceof Remark remark) {
                            page.paragraph(remark.words());
                        } else {
                            page.chart(operation.title() + ": " + picture.title() + by, caption, drawing);
                        }
                    });
            addRows(page, level);
        }
        List<String> notes =
                texts(outcome, notice -> !notice.bearsOnFigures() || notice.level() == Notice.Level.ASSUMED);
        if (!notes.isEmpty()) {
            page.heading("Notes").list(notes);
        }
        addScenarios(page, scenarios, from);
        page.heading("To make this again")
                .facts(made())
                .paragraph(
                        arguments.contains("--case")
                                ? "Open the case, or its case file, and run:"
                                : "In a folder that holds the inputs listed below, run:")
                .block(List.of(CommandText.of(
                        operation,
                        Stream.concat(arguments.stream(), today(operation, request, arguments))
                                .toList(),
                        file)));
        addSources(
                page,
                request.study(),
                request.study().under(Scenario.IN_FORCE).rulebook().changes(),
                scenarios.stream().anyMatch(scenario -> !scenario.changes().isEmpty()));
        page.save(file);
    }

    private static Map<String, String> made() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Program", "RA Workbench " + Version.text());
        facts.put("Made on", Text.date(LocalDate.now(Pacific.ZONE)));
        return facts;
    }

    /** A command that counts days from today would give other figures tomorrow. */
    private static Stream<String> today(Operation operation, Request request, List<String> arguments) {
        String option = "--" + Operation.TODAY.name();
        return operation.takes(Operation.SharedOption.TODAY) && !arguments.contains(option)
                ? Stream.of(option, request.today().toString())
                : Stream.empty();
    }

    /** A fleet's table would run to hundreds of pages, so only the rows that matter most are printed. */
    private static void addRows(Document page, OutcomeTable<?> level) {
        int rows = level.items().size();
        if (rows <= LONGEST_WHOLE_TABLE) {
            page.table(level.table());
        } else {
            page.table(level.leading(LEADING_ROWS))
                    .aside("These are " + LEADING_ROWS + " of " + Text.number((double) rows)
                            + " rows, with the largest first where they have a size. Export the table for the rest.");
        }
    }

    private static void addScenarios(Document page, List<Scenario> scenarios, Provenance from) {
        Rulebook inForce = from.request().study().under(Scenario.IN_FORCE).rulebook();
        List<YearMonth> months =
                from.months().isEmpty() ? List.of(YearMonth.from(from.request().today())) : from.months();
        for (Scenario scenario : scenarios) {
            if (!scenario.changes().isEmpty()) {
                page.heading("Scenario " + scenario.name())
                        .table(ResultTable.<RuleValue>of("scenario")
                                .text("rule", "Rule", rule -> rule.key().label())
                                .text("key", "Key", rule -> rule.key().name())
                                .text("value", "Value", RuleValue::value)
                                .text(
                                        "in_force",
                                        "In force",
                                        rule -> months.stream()
                                                .map(inForce::in)
                                                .flatMap(rules -> rules.find(rule.key()).stream())
                                                .map(RuleValue::value)
                                                .distinct()
                                                .collect(joining(" or ")))
                                .text("applies", "Applies", RuleValue::spanText)
                                .from(scenario.changes()::stream));
            }
        }
    }

    /** Its reader may not have the program, so a notice goes without its remedies. */
    private static List<String> texts(Outcome outcome, Predicate<Notice> wanted) {
        return NoticeGroup.of(outcome.notices().stream().filter(wanted).toList()).stream()
                .map(NoticeGroup::text)
                .toList();
    }

    /** The rules used, each input with its checksum, and the corrections to the inputs. */
    public static void addSources(Document page, Study study, List<RuleValue> rules) {
        addSources(page, study, rules, false);
    }

    private static void addSources(Document page, Study study, List<RuleValue> rules, boolean underScenarios) {
        page.heading("Rules");
        if (rules.isEmpty()) {
            page.paragraph(
                    underScenarios
                            ? "The published rules, but for each scenario's values above."
                            : "The published rules, unchanged.");
        } else {
            page.table(ResultTable.<RuleValue>of("rules")
                    .text("rule", "Rule", rule -> rule.key().label())
                    .text("value", "Value", RuleValue::value)
                    .text("applies", "Applies", RuleValue::spanText)
                    .text("status", "Status", rule -> Text.id(rule.status()))
                    .text("source", "Source", RuleValue::source)
                    .from(rules::stream));
        }
        page.heading("Inputs")
                .wholeTable(ResultTable.<FilePart>of("inputs")
                        .text("file", "File", part -> part.origin().toString().replaceFirst("^.*[/\\\\]", ""))
                        .text("table", "Table", FilePart::table)
                        .count("rows", "Rows", FilePart::rows)
                        .text("sha256", "SHA-256", FilePart::checksum)
                        .from(study.inputs()::stream));
        if (!study.corrections().verdicts().isEmpty()) {
            page.heading("Corrections")
                    .aside("These were typed over the inputs. The figures include each one, unless it no longer fits.")
                    .table(CorrectionList.table(study.corrections()));
        }
        page.aside("Made with RA Workbench. These are not CAISO's figures.");
    }
}
