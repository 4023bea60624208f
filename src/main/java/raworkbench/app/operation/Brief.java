package raworkbench.app.operation;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.study.Study;
import raworkbench.chart.Drawing;
import raworkbench.chart.Remark;
import raworkbench.core.Notice;
import raworkbench.core.NoticeGroup;
import raworkbench.core.NoticeKind;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleValue;
import raworkbench.report.Document;
import raworkbench.table.FilePart;
import raworkbench.table.out.ResultTable;

/** Any outcome as a document: its figures, charts and tables, with the rules and inputs that it rests on. */
public final class Brief {

    public static final List<String> EXTENSIONS = Document.WORD_FIRST;

    private Brief() {}

    public static boolean isAskedFor(Path file) {
        return Document.isNamedBy(file);
    }

    /** {@code source} names the case or the files, for a reader who has not seen them. */
    public static void save(Operation operation, String source, Request request, Outcome outcome, Path file) {
        Stream<String> given = operation.params().stream()
                .filter(param -> !request.args().getOrDefault(param.name(), "").isBlank())
                .map(param -> param.label() + ": " + request.args().get(param.name()));
        Document page = new Document(
                operation.title(),
                Stream.of(
                                Stream.of(operation.description(), source),
                                request.selection().resources().stream().sorted(),
                                Stream.of(Text.months(request.selection().months()))
                                        .filter(months -> !months.isEmpty()),
                                given)
                        .flatMap(part -> part)
                        .collect(joining(" · ")));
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
            if (level.items().isEmpty() && !level.isInWindow()) {
                continue;
            }
            page.heading(level.title());
            if (level.items().isEmpty()) {
                page.aside(level.whenEmpty());
                continue;
            }
            level.pictures(level.start()).stream()
                    .filter(picture -> drawn.add(picture.title()))
                    .forEach(picture -> {
                        Drawing drawing = picture.drawing().get();
                        if (drawing instanceof Remark remark) {
                            page.paragraph(remark.words());
                        } else {
                            page.chart(picture.title(), drawing);
                        }
                    });
            page.table(level.table());
        }
        List<String> notes =
                texts(outcome, notice -> !notice.bearsOnFigures() || notice.level() == Notice.Level.ASSUMED);
        if (!notes.isEmpty()) {
            page.heading("Notes").list(notes);
        }
        addSources(page, request.study(), request.study().rulebook().changes());
        page.save(file);
    }

    /** Its reader may not have the program, so a notice goes without its remedies. */
    private static List<String> texts(Outcome outcome, Predicate<Notice> wanted) {
        return NoticeGroup.of(outcome.notices().stream().filter(wanted).toList()).stream()
                .map(NoticeGroup::text)
                .toList();
    }

    /** The rules used, each input with its checksum, and the corrections to the inputs. */
    public static void addSources(Document page, Study study, List<RuleValue> rules) {
        page.heading("Rules");
        if (rules.isEmpty()) {
            page.paragraph("The published rules, unchanged.");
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
                .table(ResultTable.<FilePart>of("inputs")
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
