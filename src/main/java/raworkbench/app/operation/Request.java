package raworkbench.app.operation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.Scenario;
import raworkbench.input.record.RecordTable;

/**
 * One run of an operation.
 *
 * @param args the params that were given, by name
 * @param setting the selection with the resources that a table of the fleet lists beside it
 */
public record Request(
        StudyCache cache,
        Selection selection,
        Map<String, String> args,
        Saved saved,
        Selection setting,
        Progress progress) {
    public Request(StudyCache cache, Selection selection, Map<String, String> args, Saved saved, Progress progress) {
        this(cache, selection, args, saved, selection, progress);
    }

    public Request under(Scenario scenario) {
        return new Request(cache.under(scenario), selection, args, saved, setting, progress);
    }

    /** The window and {@code --today} give it. A command without that option takes the machine's date. */
    public LocalDate today() {
        return find(Operation.TODAY).orElseGet(() -> LocalDate.now(Pacific.ZONE));
    }

    /** With only the resources that pass its {@link Where} tests. */
    public Request narrowed() {
        return find(Where.PARAM)
                .map(tests -> new Request(
                        cache,
                        Where.narrow(selection, tests, cache),
                        args,
                        saved,
                        Where.narrow(setting, tests, cache),
                        progress))
                .orElse(this);
    }

    public boolean wants(DetailLevel level) {
        return find(Operation.LEVEL).filter(level.id()::equals).isPresent();
    }

    public Study study() {
        return cache.study();
    }

    public Assess assess() {
        return cache.assess(selection);
    }

    /** Its value, or else its default, if it has one. */
    public <T> Optional<T> find(Param<T> param) {
        String given = args.getOrDefault(param.name(), "");
        return Optional.of(given.isBlank() ? param.usual() : given)
                .filter(text -> !text.isEmpty())
                .map(param::parse);
    }

    public <T> T get(Param<T> param) {
        return find(param)
                .orElseThrow(() -> new BadInputException(
                        "This needs " + param.label() + ". " + param.help(), new Remedy.SetParam(param.name())));
    }

    public <T> List<T> records(RecordTable<T> table) {
        return study().records().of(table);
    }

    public <T> List<T> required(RecordTable<T> table) {
        return study().records().required(table);
    }

    public MonthRules rules(YearMonth month) {
        return study().rulebook().in(month);
    }

    /** With these params in place of its own. */
    public Request with(Map<String, String> others) {
        return new Request(cache, selection, others, saved, setting, progress);
    }
}
