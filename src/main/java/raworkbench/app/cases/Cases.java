package raworkbench.app.cases;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.Saved;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Spelling;
import raworkbench.core.correction.Correction;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.Sender;
import raworkbench.raaim.edit.Edit;
import raworkbench.store.Reviews;
import raworkbench.store.Settings;
import raworkbench.store.Sql;
import raworkbench.store.Store;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredCloses;
import raworkbench.store.StoredCorrections;
import raworkbench.store.StoredEdits;
import raworkbench.store.StoredImport;
import raworkbench.store.StoredScenarios;
import raworkbench.table.Problems;

/** The store's cases: finding, naming and deleting them, and saving what the user changes in one. */
public final class Cases implements AutoCloseable {
    /** The setting that names the scenario which a case is worked under. */
    public static final String SCENARIO = Settings.SCENARIO;

    static final String SET_BY_HAND = "Set for this case";

    private static final int LONGEST_NAME = 120;

    /** How the name of a setting that holds an answer begins. */
    private static final String ANSWER = "answer.";

    private final Store store;
    private final LastRead lastRead = new LastRead();

    /** The store at this place, or at the usual one. Nothing is opened or created yet. */
    public Cases(@Nullable Path location) {
        store = new Store(location == null ? Store.defaultLocation() : location);
    }

    public Cases(Store store) {
        this.store = store;
    }

    public Store store() {
        return store;
    }

    LastRead lastRead() {
        return lastRead;
    }

    public Path path() {
        return store.path();
    }

    public List<StoredCase> all() {
        return store.read(StoredCase::all, List.of());
    }

    /** Names are matched whatever their case. */
    public Optional<StoredCase> find(String name) {
        return all().stream()
                .filter(found -> found.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    public StoredCase named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException("There is no case named " + name + " in " + path() + "."
                        + Spelling.nearest(
                                        name,
                                        all().stream().map(StoredCase::name).toList())
                                .map(near -> " The nearest is " + near + ".")
                                .orElse("")));
    }

    public StoredCase create(String name) {
        String checked = unusedName(name, null);
        return store.writeAndGet(sql -> StoredCase.create(sql, checked));
    }

    public StoredCase rename(StoredCase renamed, String name) {
        String checked = unusedName(name, renamed);
        return store.writeAndGet(sql -> renamed.rename(sql, checked));
    }

    public void delete(StoredCase deleted) {
        store.erase(deleted::delete);
    }

    public List<StoredImport> imports(StoredCase owner) {
        return store.read(sql -> StoredImport.in(sql, owner), List.of());
    }

    public List<Correction> corrections(StoredCase owner) {
        return store.read(sql -> StoredCorrections.of(sql, owner), List.of());
    }

    /** All that has been answered for a case: at its imports, and since. */
    public Answers answers(StoredCase owner) {
        Answers since = new Answers(settings(owner).entrySet().stream()
                .filter(setting -> setting.getKey().startsWith(ANSWER))
                .collect(toMap(setting -> setting.getKey().substring(ANSWER.length()), Map.Entry::getValue)));
        return imports(owner).stream()
                .map(StoredImport::answers)
                .reduce(Answers.NONE, Answers::and)
                .and(since);
    }

    /** Answers questions about rows that are stored already. */
    public void answer(StoredCase owner, Answers answers) {
        store.write(sql -> answer(sql, owner, answers));
    }

    public static void answer(Sql sql, StoredCase owner, Answers answers) {
        Settings.save(
                sql,
                owner,
                answers.choices().entrySet().stream()
                        .collect(toMap(each -> ANSWER + each.getKey(), Map.Entry::getValue)));
    }

    /** Where the reading of a stored case reports to. */
    public Problems problemsOf(StoredCase owner) {
        return new Problems().answering(answers(owner));
    }

    public void saveEdits(StoredCase owner, List<Edit> edits) {
        store.write(sql -> StoredEdits.save(sql, owner, edits));
    }

    public void saveReview(StoredCase owner, LineKey key, Review review) {
        store.write(sql -> Reviews.save(sql, owner, key, review));
    }

    public Sender sender() {
        return store.read(Settings::sender, Sender.NONE);
    }

    public void saveSender(Sender sender) {
        store.write(sql -> Settings.saveSender(sql, sender));
    }

    public Saved saved(StoredCase owner) {
        return store.read(
                sql -> new Saved(
                        StoredEdits.of(sql, owner),
                        Reviews.of(sql, owner),
                        StoredCloses.of(sql, owner),
                        StoredScenarios.all(sql),
                        Settings.sender(sql)),
                Saved.NOTHING);
    }

    public List<RuleValue> rules(StoredCase owner) {
        return store.read(sql -> owner.rules(sql, SET_BY_HAND), List.of());
    }

    public void saveRules(StoredCase owner, List<RuleValue> rules) {
        store.write(sql -> owner.saveRules(sql, rules));
    }

    /** Adds values to the case's own. Each replaces any that has the same key and months. */
    public static List<RuleValue> withRules(List<RuleValue> own, List<RuleValue> more) {
        Stream<RuleValue> added =
                more.stream().map(rule -> RuleValue.set(rule.key(), rule.value(), rule.from(), rule.to(), SET_BY_HAND));
        return Rulebook.published()
                .with(Stream.concat(own.stream(), added).toList())
                .changes();
    }

    /** The window's settings for a case, or for the program if it is null. */
    public Map<String, String> settings(@Nullable StoredCase owner) {
        return store.read(sql -> Settings.of(sql, owner), Map.of());
    }

    public void saveSettings(@Nullable StoredCase owner, Map<String, String> settings) {
        store.write(sql -> Settings.save(sql, owner, settings));
    }

    /** The name without spaces around it. {@code what} is the kind of thing that it names. */
    public static String checkedName(String what, String name) {
        String tidy = name.strip();
        if (tidy.isEmpty() || tidy.length() > LONGEST_NAME || tidy.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException(
                    "A " + what + " needs a name of 1 to " + LONGEST_NAME + " characters, on one line.");
        }
        return tidy;
    }

    /** Refuses a name that is bad, or that a case other than {@code self} has. */
    public String unusedName(String name, @Nullable StoredCase self) {
        String tidy = checkedName("case", name);
        if (find(tidy).filter(other -> self == null || other.id() != self.id()).isPresent()) {
            throw new BadInputException("There is already a case named " + tidy + ".");
        }
        return tidy;
    }

    @Override
    public void close() {
        store.close();
    }
}
