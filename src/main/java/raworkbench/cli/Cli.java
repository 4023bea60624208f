package raworkbench.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import raworkbench.app.Version;
import raworkbench.app.cases.Cases;
import raworkbench.app.export.Targets;
import raworkbench.app.fault.Failures;
import raworkbench.app.fault.FaultLog;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.table.out.Output;

/** The root command. With no subcommand it opens the window. */
public final class Cli implements Runnable {
    public static final int DIFFERENCES = 1;
    public static final int BAD_INPUT = 2;

    /** The exit status for a fault of the program. It is not 1, which means that a check found differences. */
    private static final int OWN_FAULT = 3;

    /** Opens the window on a store, and returns when it is closed. */
    @FunctionalInterface
    public interface Window {
        void open(@Nullable Path store);
    }

    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final Arg<Path> db = Arg.one(
            spec,
            Path.class,
            Arg.option("--db", "PATH", 90, "The store's file or folder. Default: the one in your home folder.")
                    .scopeType(ScopeType.INHERIT));
    private final Arg<Boolean> verbose = Arg.one(
            spec, Boolean.class, everywhere(91, "Print every notice, not only a line for each kind.", "--verbose"));

    private final Window window;
    private final Terminal terminal;
    private final Collection<Notice> notices = new LinkedHashSet<>();

    private NoticeLines lines = new NoticeLines("");
    private boolean differs;
    private @Nullable Cases cases;
    private Supplier<Targets> targets = () -> Targets.NONE;

    private Cli(Window window, Terminal terminal) {
        this.window = window;
        this.terminal = terminal;
        spec.name("ra-workbench").scopeType(ScopeType.INHERIT).versionProvider(() ->
                new String[] {"RA Workbench " + Version.text()});
        spec.usageMessage()
                .description("A workbench for California's resource adequacy rules. With no command, opens the window.")
                .sortOptions(false)
                .autoWidth(true);
        // Not picocli's own pair, whose names are variables.
        spec.addOption(everywhere(92, "Show this help.", "-h", "--help")
                .usageHelp(true)
                .build());
        spec.addOption(everywhere(93, "Print the version.", "-V", "--version")
                .versionHelp(true)
                .build());
    }

    private static OptionSpec.Builder everywhere(int order, String description, String... names) {
        return OptionSpec.builder(names).order(order).description(description).scopeType(ScopeType.INHERIT);
    }

    /** Runs a command, and returns its exit status. */
    public static int run(String[] args, Window window) {
        Terminal terminal = Terminal.system();
        // The window needs no command, and building them all would hold it up.
        if (args.length == 0 || (args.length == 2 && args[0].equals("--db"))) {
            try {
                Path store = args.length == 0 ? null : PathArgument.of(args[1]);
                FaultLog.keepBeside(() -> Optional.ofNullable(store));
                window.open(store);
                return 0;
            } catch (RuntimeException | Error e) {
                return new Cli(window, terminal).windowFailed(e);
            }
        }
        return run(File.separatorChar == '\\' ? Wildcards.expand(args) : args, window, terminal);
    }

    public static int run(String[] typed, Window window, Terminal terminal) {
        String[] args = Usage.usualForm(typed);
        Cli cli = new Cli(window, terminal);
        FaultLog.keepBeside(cli.db::given);
        int status;
        try {
            status = Usage.addTo(Commands.of(cli.spec, args), args)
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    // In Git Bash on Windows, picocli would take a pipe for a console and colour it.
                    .setColorScheme(
                            CommandLine.Help.defaultColorScheme(terminal.isInteractive() ? Ansi.AUTO : Ansi.OFF))
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    // A resource or case may be named @anything.
                    .setExpandAtFiles(false)
                    .registerConverter(Path.class, PathArgument::of)
                    .setParameterExceptionHandler(cli::misused)
                    .setExecutionExceptionHandler((failure, command, parsed) -> cli.failed(failure))
                    .setExecutionStrategy(cli::execute)
                    .execute(args);
        } catch (RuntimeException | Error e) {
            status = cli.failed(e);
        }
        Optional<IOException> unwritten = terminal.finishOutput();
        if (unwritten.isPresent() && status == 0) {
            status = cli.failed(new BadInputException("The output could not be written in full ("
                    + unwritten.get().getMessage() + ")."));
        }
        if (status == 0) {
            cli.lines.of(cli.notices, cli.verbose.or(false)).forEach(terminal::say);
        }
        terminal.err().flush();
        return status == 0 && cli.differs ? DIFFERENCES : status;
    }

    /** The store is closed here, so that a failure to close it is reported like any other. */
    private int execute(CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } finally {
            if (cases != null) {
                cases.close();
            }
        }
    }

    @Override
    public void run() {
        window.open(db.given().orElse(null));
    }

    /** One for the whole command: a second would drop the first one's lock on the file. */
    Cases cases() {
        if (cases == null) {
            cases = new Cases(db.given().orElse(null));
        }
        return cases;
    }

    Terminal terminal() {
        return terminal;
    }

    /** Keeps a notice, to be printed after the result. */
    void notice(Notice notice) {
        notices.add(notice);
    }

    /** Names the stored case that any open question is about. */
    void worksOn(String storedCase) {
        lines = new NoticeLines(storedCase);
    }

    /** Names the command's inputs, which it must not write over. They are looked up only if it writes a file. */
    void read(Supplier<Targets> inputs) {
        targets = inputs;
    }

    /** Writes a file that one of these extensions suits, unless {@link Targets} refuses it. */
    void save(Path file, List<String> extensions, Runnable write) {
        targets.get().check(file, extensions, cases());
        write.run();
        wrote(file);
        Output.stillOpen(file).ifPresent(this::notice);
    }

    void say(String line) {
        terminal.say(line);
    }

    void wrote(Path file) {
        terminal.say("Wrote " + file);
    }

    void foundDifferences() {
        differs = true;
    }

    private int misused(ParameterException failure, String[] args) {
        if (failure.getCause() instanceof BadInputException refused) {
            return failed(refused);
        }
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched) {
            // Picocli calls an input unmatched if it is no path, and drops the reason.
            try {
                unmatched.getUnmatched().forEach(PathArgument::of);
            } catch (BadInputException refused) {
                return failed(refused);
            }
        }
        terminal.say("error: " + Misuse.explain(failure).replace("\n", "\nerror: "));
        terminal.say("See " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private int failed(Throwable failure) {
        return failed(Failures.reasons(failure));
    }

    private int failed(List<Notice> reasons) {
        terminal.say("error: " + inWords(reasons).replace("\n", "\nerror: "));
        return reasons.get(0).kind() == NoticeKind.OWN_FAULT ? OWN_FAULT : BAD_INPUT;
    }

    private String inWords(List<Notice> reasons) {
        return String.join("\n", lines.ofRefusal(reasons, verbose.or(false)));
    }

    private int windowFailed(Throwable failure) {
        List<Notice> reasons = Failures.reasons(failure);
        Notepad.showIfNoConsole("RA Workbench had to stop.", inWords(reasons));
        return failed(reasons);
    }
}
