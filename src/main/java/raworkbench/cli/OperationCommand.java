package raworkbench.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import picocli.CommandLine;
import raworkbench.app.Selection;
import raworkbench.app.Workings;
import raworkbench.app.operation.Brief;
import raworkbench.app.operation.Level;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.table.out.Output;

/** Any operation as a command: its params become options, and its levels the values of {@code --by}. */
final class OperationCommand implements Runnable {
    private static final String BY = "--by";
    private static final String EXPLAIN = "--explain";

    private final Operation operation;
    private final CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.wrapWithoutInspection(this);
    private final InputOptions input = new InputOptions();
    private final MonthOption months = new MonthOption();
    private final ResourceOption resources = new ResourceOption();
    private final OutputOptions output = new OutputOptions();

    private OperationCommand(Operation operation) {
        this.operation = operation;
    }

    static CommandLine.Model.CommandSpec of(Operation operation) {
        return new OperationCommand(operation).declare();
    }

    private CommandLine.Model.CommandSpec declare() {
        spec.name(operation.name()).usageMessage().description(escaped(operation.description()));
        mix("input", input);
        mix("output", output);
        if (operation.narrowsBy(Operation.Narrowing.MONTH)) {
            mix("months", months);
        }
        if (operation.narrowsBy(Operation.Narrowing.RESOURCE)) {
            mix("resources", resources);
        }
        spec.addOption(CommandLine.Model.OptionSpec.builder(BY)
                .type(String.class)
                .paramLabel(String.join("|", operation.levels()))
                .order(12)
                .hidden(operation.levels().size() == 1)
                .description("The table to give (default: " + operation.levels().get(0) + ").")
                .build());
        spec.addOption(CommandLine.Model.OptionSpec.builder(EXPLAIN)
                .type(boolean.class)
                .order(13)
                .description("Print each row's steps instead.")
                .build());
        for (Param<?> param : operation.params()) {
            boolean flag = param.kind() == Param.Kind.FLAG;
            String label = param.choices().isEmpty()
                    ? param.kind() == Param.Kind.NUMBER || param.kind() == Param.Kind.SLIDER
                            ? "N"
                            : param.kind() == Param.Kind.DAY ? "DAY" : "VALUE"
                    : String.join("|", param.choices());
            spec.addOption(CommandLine.Model.OptionSpec.builder("--" + param.name())
                    .type(flag ? boolean.class : param.kind() == Param.Kind.LIST ? String[].class : String.class)
                    .paramLabel(label)
                    .order(14)
                    .description(escaped(
                            param.help() + (flag || param.usual().isEmpty() ? "" : " Default: " + param.usual() + ".")))
                    .build());
        }
        return spec;
    }

    private void mix(String name, Object options) {
        CommandLine.Model.CommandSpec mixin = CommandLine.Model.CommandSpec.forAnnotatedObject(options);
        // An operation's own param takes the place of a shared option of the same name.
        operation.params().stream()
                .map(param -> mixin.findOption(param.name()))
                .filter(Objects::nonNull)
                .forEach(mixin::remove);
        spec.addMixin(name, mixin);
    }

    private static String escaped(String help) {
        return help.replace("%", "%%");
    }

    @Override
    public void run() {
        Cli cli = (Cli) spec.root().userObject();
        String by = given(BY).orElse(operation.levels().get(0)).toLowerCase(Locale.ROOT);
        if (!operation.levels().contains(by)) {
            throw new BadInputException(
                    BY + ": found " + by + ", expected one of " + String.join(", ", operation.levels()) + ".");
        }
        Map<String, String> args = new HashMap<>();
        operation
                .params()
                .forEach(param -> given("--" + param.name()).ifPresent(value -> args.put(param.name(), value)));
        InputOptions.Loaded loaded = input.load(cli);
        Request request = new Request(
                new Workings(loaded.study()),
                new Selection(resources.get(), months.get()),
                args,
                loaded.saved(),
                false,
                cli.terminal());
        Outcome outcome = operation.run(request);
        Level<?> level = outcome.level(by).orRefuse();
        outcome.notices().forEach(cli::notice);
        Optional<Path> brief = output.file().filter(Brief::isAskedFor);
        if (brief.isPresent()) {
            Brief.save(operation, request, outcome, brief.get());
            cli.wrote(brief.get());
        } else if (operation.writesFolder()
                && output.file().filter(Output::isFolderName).isPresent()) {
            cli.terminal()
                    .say("Wrote " + Text.count(level.saveDocuments(output.file().get()), "file") + " to "
                            + output.file().get());
        } else if (given(EXPLAIN).isPresent()) {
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
