package raworkbench.app.correction;

import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.Study;
import raworkbench.app.template.Templates;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.correction.RecordRow;
import raworkbench.input.correction.Correctable;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.out.Template;

/** A table that the user can correct. */
public enum RecordKind {
    RESOURCE(Correctable.RESOURCES),
    SHOWING(Correctable.SHOWINGS),
    OUTAGE(Correctable.OUTAGES),
    SUBSTITUTION(Correctable.SUBSTITUTIONS),
    WAIVER(Correctable.WAIVERS),
    MADE_UP_BIDS(Correctable.MADE_UP_BIDS);

    @SuppressWarnings("ImmutableEnumChecker") // A table does not change once it is declared.
    private final Correctable<?> declared;

    RecordKind(Correctable<?> declared) {
        this.declared = declared;
    }

    public String table() {
        return declared.name();
    }

    public String noun() {
        return declared.noun();
    }

    public List<Column> columns() {
        return declared.table().columns();
    }

    public boolean requires(Column column) {
        return declared.table().layout().lacking().apply(Set.of()).contains(column.name());
    }

    /** What each column means, as the table's template says. Made-up bids have no template. */
    public Map<String, String> notes() {
        return this == MADE_UP_BIDS
                ? Map.of()
                : Templates.named(table()).entries().stream()
                        .collect(toMap(entry -> entry.column().name(), Template.Entry::note));
    }

    /** A resource's records, the corrected ones first. A month, if one is given, limits only the others. */
    public List<RecordRow> rows(Study study, String resourceId, @Nullable YearMonth month) {
        return study.corrections().rows(declared, resourceId, month);
    }

    /** The warnings that a file with this row would get. Throws {@link ProblemsException} if a cell is bad. */
    public List<String> check(Map<String, String> cells) {
        Problems problems = new Problems();
        declared.readTyped(cells, problems);
        return problems.notices().stream()
                .map(notice -> Text.capitalized(notice.about(Subject.ALL).textWithAdvice()))
                .toList();
    }
}
