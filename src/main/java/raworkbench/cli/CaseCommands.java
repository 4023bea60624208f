package raworkbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.correction.Corrections;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleValue;
import raworkbench.store.StoredCase;

/** The {@code store} commands that list cases, and change what a case keeps beside its imports. */
final class CaseCommands {
    private CaseCommands() {}

    static List<Command> all() {
        return List.of(
                Command.of("list", "List the cases, or one case's imports.", CaseCommands::list),
                Command.of(
                        "corrections",
                        "List the records that were added, changed or deleted in a case.",
                        CaseCommands::corrections),
                Command.of("undo", "Take corrections out of a case.", CaseCommands::undo),
                Command.of("set", "Save rule values with a case.", CaseCommands::set),
                Command.of("unset", "Remove the values of a rule that were set for a case.", CaseCommands::unset),
                Command.of("rename", "Rename a case.", CaseCommands::rename),
                Command.of("delete", "Delete a case with all that it holds.", CaseCommands::delete));
    }

    private static Consumer<Cli> list(CommandSpec command) {
        Arg<String> name = Arg.text(command, "--case", "NAME", 1, "List this case's imports.");
        Arg<Boolean> coverage =
                Arg.flag(command, "--coverage", 2, "With --case: what it holds and lacks, by resource and month.");
        OutputOptions output = new OutputOptions(command);
        return cli -> {
            if (coverage.or(false) && name.given().isEmpty()) {
                throw new BadInputException("--coverage is for one case. Name it with --case.");
            }
            Cases cases = cli.cases();
            output.write(
                    cli,
                    name.given()
                            .map(cases::named)
                            .map(stored -> coverage.or(false)
                                    ? CaseTables.coverage(OpenedCase.open(cases, stored, cli.terminal()))
                                    : CaseTables.imports(cases.imports(stored)))
                            .orElseGet(() -> CaseTables.cases(cases)));
        };
    }

    private static Consumer<Cli> corrections(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        OutputOptions output = new OutputOptions(command);
        return cli -> output.write(
                cli, CorrectionList.table(target.opened(cli).study().corrections()));
    }

    private static Consumer<Cli> undo(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<List<Integer>> numbers = Arg.rest(command, Integer.class, "NUMBER", "As store corrections shows it.");
        return cli -> {
            OpenedCase opened = target.opened(cli);
            Study after = opened.corrected(
                            cli.cases(),
                            all -> all.each(CorrectionList.numbered(all, numbers.get()), Corrections::undo),
                            cli.terminal())
                    .study();
            cli.worksOn(target.name());
            after.notices().forEach(cli::notice);
            cli.say("The case now has "
                    + Text.count(after.corrections().verdicts().size(), "correction") + ".");
        };
    }

    private static Consumer<Cli> set(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        SpanOptions assignments = new SpanOptions(command);
        return cli -> {
            List<RuleValue> values = assignments.values();
            StoredCase stored = target.stored(cli);
            cli.cases().saveRules(stored, Cases.withRules(cli.cases().rules(stored), values));
        };
    }

    private static Consumer<Cli> unset(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<String> key = Arg.needed(command, String.class, "KEY", "The rule.");
        return cli -> {
            StoredCase stored = target.stored(cli);
            List<RuleValue> own = new ArrayList<>(cli.cases().rules(stored));
            if (!own.removeIf(rule -> rule.key().name().equalsIgnoreCase(key.get()))) {
                throw new BadInputException("No value of " + key.get() + " was set for " + stored.name() + ".");
            }
            cli.cases().saveRules(stored, own);
        };
    }

    private static Consumer<Cli> rename(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<String> name = Arg.needed(command, String.class, "NEW_NAME", "Its new name.");
        return cli -> cli.say("Renamed to "
                + cli.cases().rename(target.stored(cli), name.get()).name() + ".");
    }

    private static Consumer<Cli> delete(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        return cli -> {
            cli.cases().delete(target.stored(cli));
            cli.say("Deleted " + target.name() + ".");
        };
    }
}
