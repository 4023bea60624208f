package raworkbench.app.cases;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import raworkbench.app.correction.Corrections;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Study;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.correction.Correction;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredCorrections;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;

/**
 * A case, read from the store.
 *
 * @param study its data under its own rules
 * @param rules the values set for it by hand
 *
 */
public record OpenedCase(
        StoredCase stored, List<StoredImport> imports, Study study, List<RuleValue> rules, Saved saved) {

    public static OpenedCase open(Cases cases, String name, Progress progress) {
        // Declaring the tables and reading the rulebook take as long as opening the store, so another core does it
        // meanwhile.
        ForkJoinPool.commonPool().execute(() -> {
            Tables.readerOf(Tables.HOURLY.layout());
            Rulebook.published();
        });
        return open(cases, cases.named(name), progress);
    }

    public static OpenedCase open(Cases cases, StoredCase stored, Progress progress) {
        return of(cases, stored, study(cases, stored, cases.problemsOf(stored), progress));
    }

    private static Study study(Cases cases, StoredCase stored, Problems problems, Progress progress) {
        return Study.ofCase(
                CaseReader.read(cases, cases.imports(stored), problems, progress), cases.corrections(stored), problems);
    }

    /** Answers the questions about a case's stored rows that these fit, and returns the answers that were kept. */
    public static Answers answer(Cases cases, StoredCase stored, Answers given, Progress progress) {
        Problems problems = new Problems().answering(given);
        study(cases, stored, problems, progress);
        Answers used = problems.takeUsed();
        cases.answer(stored, used);
        return used;
    }

    /** A case whose data has just been read. */
    public static OpenedCase of(Cases cases, StoredCase stored, Study study) {
        List<RuleValue> rules = cases.rules(stored);
        List<StoredImport> imports = cases.imports(stored);
        return new OpenedCase(stored, imports, study.withCaseRules(rules), rules, cases.saved(stored));
    }

    /** Makes a case that holds only corrections. Nothing is stored if they are refused. */
    public static OpenedCase create(Cases cases, String name, List<Correction> corrections) {
        String checked = cases.unusedName(name, null);
        Study study = Study.ofCase(new Dataset(), corrections, new Problems());
        return of(
                cases,
                cases.store().writeAndGet(sql -> {
                    StoredCase made = StoredCase.create(sql, checked);
                    StoredCorrections.save(sql, made, corrections);
                    return made;
                }),
                study);
    }

    /** Saves a change to the case's corrections, once the case is known to open with it. */
    public OpenedCase corrected(Cases cases, UnaryOperator<Corrections> change, Progress progress) {
        List<Correction> changed = change.apply(study.corrections()).list();
        return changed.equals(study.corrections().list()) ? this : corrected(cases, changed, unused -> {}, progress);
    }

    /** {@code verify} sees the corrected study before anything is saved, and may refuse it. */
    public OpenedCase corrected(Cases cases, List<Correction> corrections, Consumer<Study> verify, Progress progress) {
        Problems problems = cases.problemsOf(stored);
        Study corrected =
                Study.ofCase(cases.lastRead().copyOf(cases, stored, problems, progress), corrections, problems);
        verify.accept(corrected);
        cases.store().write(sql -> StoredCorrections.save(sql, stored, corrections));
        return of(cases, stored, corrected);
    }

    public OpenedCase withRules(List<RuleValue> changed) {
        return new OpenedCase(stored, imports, study.withCaseRules(changed), changed, saved);
    }

    public OpenedCase with(Saved changed) {
        return new OpenedCase(stored, imports, study, rules, changed);
    }

    public OpenedCase renamed(StoredCase renamed) {
        return new OpenedCase(renamed, imports, study, rules, saved);
    }
}
