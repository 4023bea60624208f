package raworkbench.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.HtmlBrief;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.study.Selection;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.table.out.Output;

/** Any operation as a command: its params become options, and its levels the values of {@code --by}. */
final class OperationCommand extends Subcommand {
    private static final String BY = "--by";
    private static final int MOST_CHOICES_NAMED = 5;

    private final Operation operation;
    private final List<String> levels;
    private final InputOptions input = new InputOptions(spec);
    private final OutputOptions output = new OutputOptions(spec);
    private final MonthOption months;
    private final ResourceOption resources;
    private final WhatIfOption whatIf;
    private final Arg<String> table;
    private final Arg<Boolean> explain;
    private final ExplainOption explainDay;

    OperationCommand(Operation operation) {
        super(escaped(summary(operation)));
        this.operation = operation;
        months = new MonthOption(offering(Operation.Narrowing.MONTH));
        resources = new ResourceOption(offering(Operation.Narrowing.RESOURCE));
        whatIf = new WhatIfOption(operation.takesWhatIf() ? spec : CommandSpec.create());
        levels = operation.levels().stream().map(DetailLevel::id).toList();
        table = Arg.one(
                spec,
                String.class,
                Arg.option(
                                BY,
                                "LEVEL",
                                12,
                                "The table to give: " + String.join(", ", levels) + ". Default: " + levels.get(0) + ".")
                        .hidden(levels.size() == 1));
        explainDay = new ExplainOption(offering(Operation.Narrowing.DAY));
        CommandSpec withoutDay = operation.narrowsBy(Operation.Narrowing.DAY) ? CommandSpec.create() : spec;
        explain = Arg.flag(withoutDay, "--explain", 13, "Print each row's steps instead.");
        operation.params().forEach(this::declare);
    }

    /** The description is written to follow the title, as it does in the window. */
    private static String summary(Operation operation) {
        String name = Text.key(operation.name());
        return (Text.key(operation.title()).equals(name) ? "" : operation.title() + ". ") + operation.description();
    }

    /** An option that the operation has no use for goes to a command that is never run. */
    private CommandSpec offering(Operation.Narrowing narrowing) {
        return operation.narrowsBy(narrowing) ? spec : CommandSpec.create();
    }

    private void declare(Param<?> param) {
        // An operation's own param takes the place of a shared option of the same name.
        Optional.ofNullable(spec.findOption(param.name())).ifPresent(spec::remove);
        boolean flag = param.kind() == Param.Kind.FLAG;
        String help = param.help() + (flag || param.usual().isEmpty() ? "" : " Default: " + param.usual() + ".");
        spec.addOption(Arg.option("--" + param.name(), label(param), 14, escaped(help))
                .type(flag ? boolean.class : param.kind() == Param.Kind.LIST ? String[].class : String.class)
                .build());
    }

    private static String label(Param<?> param) {
        if (!param.choices().isEmpty() && param.choices().size() <= MOST_CHOICES_NAMED) {
            return String.join("|", param.choices());
        }
        return switch (param.kind()) {
            case NUMBER, SLIDER -> "N";
            case DAY -> "DAY";
            default -> "VALUE";
        };
    }

    private static String escaped(String help) {
        return help.replace("%", "%%");
    }

    @Override
    public void run() {
        Cli cli = cli();
        String by = table.or(levels.get(0)).toLowerCase(Locale.ROOT);
        if (!levels.contains(by)) {
            throw new BadInputException(BY + ": found " + by + ", expected one of " + String.join(", ", levels) + ".");
        }
        Selection selection = new Selection(resources.get(), explainDay.narrow(months.get()));
        Map<String, String> args = new HashMap<>();
        explainDay.day().ifPresent(day -> args.put(Operation.EXPLAINED_DAY.name(), day));
        operation
                .params()
                .forEach(param -> given("--" + param.name()).ifPresent(value -> args.put(param.name(), value)));

        InputOptions.LoadedInput loaded = input.load(cli, selection);
        Request request =
                new Request(whatIf.cache(cli, loaded), selection, args, loaded.saved(), false, cli.terminal());
        Outcome outcome = operation.answer(request);
        OutcomeTable<?> level = outcome.level(by).orRefuse();
        outcome.notices().forEach(cli::notice);
        Optional<Path> brief = output.file().filter(HtmlBrief::isAskedFor);
        if (brief.isPresent()) {
            cli.save(
                    brief.get(),
                    DocumentCommand.HTML,
                    () -> HtmlBrief.save(operation, input.name(), request, outcome, brief.get()));
        } else if (operation.writesFolder()
                && output.file().filter(Output::isFolderName).isPresent()) {
            cli.terminal()
                    .say("Wrote " + Text.count(level.saveDocuments(output.file().get()), "file") + " to "
                            + output.file().get());
        } else if (explain.given().isPresent() || explainDay.isGiven()) {
            output.explain(
                    cli,
                    () -> IntStream.range(0, level.items().size())
                            .mapToObj(level::explanation)
                            .distinct());
        } else {
            output.write(cli, level.table());
        }
        if (outcome.differs()) {
            cli.foundDifferences();
        }
    }

    private Optional<String> given(String option) {
        return Optional.ofNullable(spec.commandLine().getParseResult().matchedOption(option))
                .map(matched -> matched.stringValues().isEmpty() ? "true" : String.join(",", matched.stringValues()));
    }
}
