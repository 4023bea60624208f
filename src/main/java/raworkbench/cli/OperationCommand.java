package raworkbench.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.operation.Brief;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Grouping;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Operation.SharedOption;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Provenance;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Where;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.raaim.edit.Edit;
import raworkbench.table.out.Output;

/** Any operation as a command: its params become options, and its levels the values of {@code --by}. */
final class OperationCommand implements Consumer<Cli> {
    private static final String BY = "--by";
    private static final int MOST_CHOICES_NAMED = 5;

    private final CommandSpec spec;
    private final Operation operation;
    private final List<String> levels;
    private final InputOptions input;
    private final MonthOption months;
    private final Arg<List<String>> resources;
    private final Arg<Boolean> whatIf;
    private final Arg<Path> document;
    private final OutputOptions output;
    private final Arg<String> table;
    private final Arg<Boolean> explain;
    private final ExplainOption explainDay;

    private OperationCommand(CommandSpec spec, Operation operation) {
        this.spec = spec;
        this.operation = operation;
        boolean ofTables = !operation.takes(SharedOption.DOCUMENT);
        levels = operation.levels().stream().map(DetailLevel::id).toList();
        input = new InputOptions(spec);
        months = new MonthOption(offering(operation.takes(SharedOption.MONTH)));
        resources = Arg.texts(
                offering(operation.takes(SharedOption.RESOURCE)),
                "--resource",
                "ID",
                11,
                "Only this resource. May be repeated.");
        whatIf = Arg.flag(
                offering(operation.takes(SharedOption.WHAT_IF)),
                "--what-if",
                14,
                "Apply the what-if edits made to the case in the window.");
        document = Arg.out(offering(!ofTables), "FILE", "The file to write.");
        output = new OutputOptions(offering(ofTables));
        table = Arg.one(
                offering(ofTables),
                String.class,
                Arg.option(
                                BY,
                                "LEVEL",
                                12,
                                "The table to give: " + String.join(", ", levels) + ". Default: " + levels.get(0) + ".")
                        .hidden(levels.size() == 1));
        explainDay = new ExplainOption(offering(operation.takes(SharedOption.DAY)));
        explain = Arg.flag(
                offering(ofTables && !operation.takes(SharedOption.DAY)),
                "--explain",
                13,
                "Print each row's steps instead.");
        params(operation).forEach(this::declare);
    }

    /** The description is written to follow the title, as it does in the window. */
    static Command of(Operation operation) {
        String title = Text.key(operation.title()).equals(Text.key(operation.name())) ? "" : operation.title() + ". ";
        return Command.of(
                operation.name(), title + operation.description(), spec -> new OperationCommand(spec, operation));
    }

    /** An option that the operation has no use for goes to a command that is never run. */
    private CommandSpec offering(boolean wanted) {
        return wanted ? spec : CommandSpec.create();
    }

    private static Stream<Param<?>> params(Operation operation) {
        return Stream.concat(
                operation.params().stream(),
                operation.takes(SharedOption.TODAY) ? Stream.of(Operation.TODAY) : Stream.empty());
    }

    private void declare(Param<?> param) {
        // An operation's own param takes the place of a shared option of the same name.
        Optional.ofNullable(spec.findOption(param.name())).ifPresent(spec::remove);
        boolean flag = param.form() == Param.Form.FLAG;
        String help = param.help() + (flag || param.usual().isEmpty() ? "" : " Default: " + param.usual() + ".");
        spec.addOption(Arg.option("--" + param.name(), label(param), 14, help.replace("%", "%%"))
                .type(flag ? boolean.class : param.form() == Param.Form.LIST ? String[].class : String.class)
                .build());
    }

    private static String label(Param<?> param) {
        if (param.equals(Grouping.PARAM) || param.equals(Where.PARAM)) {
            return param.equals(Where.PARAM) ? "COLUMN=VALUE" : "COLUMN";
        }
        if (!param.choices().isEmpty() && param.choices().size() <= MOST_CHOICES_NAMED) {
            return String.join("|", param.choices());
        }
        return switch (param.form()) {
            case NUMBER, SLIDER -> "N";
            case DAY -> "DAY";
            case DATES -> "DATE..DATE";
            default -> "VALUE";
        };
    }

    @Override
    public void accept(Cli cli) {
        String by = level();
        if (!levels.contains(by)) {
            throw new BadInputException(BY + ": found " + by + ", expected one of " + String.join(", ", levels) + ".");
        }
        List<String> grouped = groupedLevels();
        if (!grouped.isEmpty() && !grouped.contains(by)) {
            throw new BadInputException("--group-by adds up a table of resources, and " + BY + " " + by
                    + " is none. Give " + BY + " " + String.join(" or ", grouped) + ".");
        }
        Request request = request(cli);
        Outcome outcome = operation.answer(request);
        OutcomeTable<?> level = outcome.level(by).orRefuse();
        outcome.notices().forEach(cli::notice);
        Optional<Path> brief = output.file().filter(file -> Brief.isAskedFor(file) && !level.isStreamed());
        if (operation.takes(SharedOption.DOCUMENT)) {
            Link.ToFile written = level.documents().get(0);
            cli.save(
                    document.get(), written.extensions(), () -> written.writer().accept(document.get()));
        } else if (brief.isPresent()) {
            cli.save(
                    brief.get(),
                    Brief.EXTENSIONS,
                    () -> Brief.save(
                            new Provenance(input.name(), operation, request, outcome),
                            GivenWords.of(spec.commandLine().getParseResult()),
                            brief.get()));
        } else if (operation.takes(SharedOption.FOLDER)
                && output.file().filter(Output::isFolderName).isPresent()) {
            cli.say("Wrote " + Text.count(level.saveDocuments(output.file().get()), "file") + " to "
                    + output.file().get());
        } else if (explain.given().isPresent() || explainDay.isGiven()) {
            output.explain(cli, level::explanations);
        } else {
            output.write(cli, level.table());
        }
        level.heard().forEach(cli::notice);
        if (outcome.differs()) {
            cli.foundDifferences();
        }
    }

    private String level() {
        for (Param<?> param : operation.params()) {
            String own = operation.levelOf(param).map(DetailLevel::id).orElse(null);
            if (own != null && given("--" + param.name()).isPresent()) {
                if (!table.or(own).equalsIgnoreCase(own)) {
                    throw new BadInputException(
                            "Give either --" + param.name() + " or " + BY + " " + table.get() + ".");
                }
                return own;
            }
        }
        return table.or((groupedLevels().isEmpty() ? levels : groupedLevels()).get(0))
                .toLowerCase(Locale.ROOT);
    }

    /** The tables that can be asked for with {@code --group-by}, if that is given. */
    private List<String> groupedLevels() {
        return given("--" + Grouping.PARAM.name()).isEmpty()
                ? List.of()
                : operation.groupedLevels().stream().map(DetailLevel::id).toList();
    }

    private Request request(Cli cli) {
        Selection selection = new Selection(Set.copyOf(resources.or(List.of())), explainDay.narrow(months.get()));
        // An operation with one table may have a param of its own under that name.
        Map<String, String> args =
                new HashMap<>(levels.size() > 1 ? Map.of(Operation.LEVEL.name(), level()) : Map.of());
        explainDay.day().ifPresent(day -> args.put(Operation.EXPLAINED_DAY.name(), day));
        params(operation)
                .forEach(param -> given("--" + param.name()).ifPresent(value -> args.put(param.name(), value)));
        InputOptions.LoadedInput loaded = input.load(cli, selection);
        List<Edit> edits = whatIf.or(false) ? loaded.saved().edits() : List.of();
        if (whatIf.or(false) && edits.isEmpty()) {
            cli.notice(NoticeKind.WHAT_IF_LEFT_OUT.of(
                    "0 what-if edits applied. They are made to a case in the window, and read with --case."));
        }

        Saved saved = !input.isCase()
                        && document.given().filter(operation::needsSenderFor).isPresent()
                ? Saved.ofStore(List.of(), cli.cases().sender())
                : loaded.saved();
        return new Request(new StudyCache(loaded.study().withEdits(edits)), selection, args, saved, cli.terminal());
    }

    private Optional<String> given(String option) {
        return Optional.ofNullable(spec.commandLine().getParseResult().matchedOption(option))
                .map(matched -> matched.stringValues().isEmpty() ? "true" : String.join(",", matched.stringValues()));
    }
}
