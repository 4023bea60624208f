package raworkbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.correction.Corrections;
import raworkbench.app.operation.Where;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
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
                Command.of(
                        "label",
                        "Set a label, a technology or exempt for many resources of a case.",
                        CaseCommands::label),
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

    private static Consumer<Cli> label(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<List<String>> resources =
                Arg.texts(command, "--resource", "ID", 2, "A resource to label. May be repeated.");
        Arg<List<String>> where = Arg.texts(
                command,
                "--where",
                "COLUMN=VALUE",
                3,
                "Label those that pass this test, which may also be !=. May be repeated.");
        Arg<String> given = Arg.needed(
                command,
                String.class,
                "LABEL=VALUE",
                "Such as owner=Acme, technology=storage or exempt=yes. A blank value takes it back.");
        return cli -> {
            String[] label = given.get().split("=", 2);
            if (label.length < 2
                    || (resources.given().isEmpty() && where.given().isEmpty())) {
                throw new BadInputException("Give LABEL=VALUE, and the resources with --resource or --where.");
            }
            OpenedCase opened = target.opened(cli);
            Set<String> ids = Where.narrow(
                            new Selection(Set.copyOf(resources.or(List.of())), Set.of()),
                            where.or(List.of()).stream()
                                    .flatMap(test -> Where.PARAM.parse(test).stream())
                                    .toList(),
                            new StudyCache(opened.study()))
                    .resources();
            OpenedCase unused =
                    opened.corrected(cli.cases(), all -> all.label(ids, label[0], label[1]), cli.terminal());
            cli.say((label[1].isBlank() ? "Took back " + label[0] : "Set " + given.get()) + " for "
                    + Text.count(ids.size(), "resource") + ".");
        };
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
