package raworkbench.cli;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.close.CloseBooks;
import raworkbench.app.close.Closes;
import raworkbench.app.statement.ReviewedLines;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.Sender;
import raworkbench.raaim.close.CloseScope;
import raworkbench.table.out.ResultTable;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;
import raworkbench.table.value.Stamp;

/** The {@code store} commands for a line's review and dispute, the sender's details, and closes. */
final class BookCommands {
    private static final String STATUSES = "open, investigating, disputed, accepted, denied or resolved.";
    private static final double MOST_DOLLARS = 1e12;

    /** The options that name a line, and its note. */
    private record LineOptions(
            CaseOption target,
            Arg<String> resource,
            Arg<YearMonth> month,
            Arg<String> product,
            Arg<ChargeCode> code,
            Arg<LocalDate> on,
            Arg<String> note) {
        LineOptions(CommandSpec command) {
            this(
                    new CaseOption(command),
                    Arg.one(
                            command,
                            String.class,
                            Arg.option("--resource", "ID", 2, "The line's resource.")
                                    .required(true)),
                    Arg.one(
                            command,
                            YearMonth.class,
                            Arg.option("--month", "YYYY-MM", 3, "Its month.").required(true)),
                    Arg.text(command, "--product", "NAME", 4, "Only this product's line."),
                    Arg.one(
                            command,
                            ChargeCode.class,
                            Arg.option("--code", "CODE", 4, "Only this charge code's line, such as 8830.")
                                    .converters(BookCommands::code)),
                    Arg.one(
                            command,
                            LocalDate.class,
                            Arg.option("--on", "DATE", 11, "The day on which the status changed. Default: today.")
                                    .converters(BookCommands::date)),
                    Arg.word(command, "NOTE", "The private note. Default: as it is."));
        }

        ReviewedLines lines(Cli cli, OpenedCase opened) {
            return new ReviewedLines(
                    opened,
                    resource.get(),
                    month.get(),
                    product.or(""),
                    code.given().orElse(null),
                    cli.terminal());
        }

        LocalDate day() {
            return on.or(LocalDate.now(Pacific.ZONE));
        }
    }

    private BookCommands() {}

    static List<Command> all() {
        return List.of(
                Command.of("note", "Give a statement line a status and a note.", BookCommands::note),
                Command.of(
                        "dispute",
                        "File a dispute of a statement line, or bring it up to date.",
                        BookCommands::dispute),
                Command.of("sender", "Set or show who the letters are from.", BookCommands::sender),
                Command.of("close", "Keep the figures of raaim close under a name.", BookCommands::close),
                Command.of("closes", "List a case's closes.", BookCommands::closes));
    }

    private static Consumer<Cli> note(CommandSpec command) {
        LineOptions line = new LineOptions(command);
        Arg<Review.Status> status = Arg.one(
                command,
                Review.Status.class,
                Arg.option("--status", "STATUS", 5, STATUSES).required(true));
        return cli -> {
            OpenedCase opened = line.target().opened(cli);
            Map<LineKey, Review> noted = line.lines(cli, opened)
                    .noted(status.get(), line.note().given().orElse(null), line.day());
            noted.forEach((key, review) -> cli.cases().saveReview(opened.stored(), key, review));
            cli.say("Noted on " + Text.count(noted.size(), "line") + ".");
        };
    }

    private static Consumer<Cli> dispute(CommandSpec command) {
        LineOptions line = new LineOptions(command);
        Arg<String> number = Arg.text(command, "--number", "TEXT", 5, "CAISO's case number.");
        Arg<LocalDate> filed = Arg.one(
                command,
                LocalDate.class,
                Arg.option("--filed", "DATE", 6, "The day on which it was filed. Default: today.")
                        .converters(BookCommands::date));
        Arg<Money> claimed = Arg.one(
                command,
                Money.class,
                Arg.option("--claimed", "USD", 7, "The amount claimed. Default: billed less computed.")
                        .converters(BookCommands::money));
        Arg<Money> billed = Arg.one(
                command,
                Money.class,
                Arg.option(
                                "--billed",
                                "USD",
                                8,
                                "What was billed then. Default: the latest version published by that day.")
                        .converters(BookCommands::money));
        Arg<Review.Status> status = Arg.one(
                command,
                Review.Status.class,
                Arg.option(
                        "--status",
                        "STATUS",
                        10,
                        STATUSES + " Default: disputed when it is filed, and then as it is."));
        return cli -> {
            OpenedCase opened = line.target().opened(cli);
            ReviewedLines lines = line.lines(cli, opened);
            LineKey key = lines.disputed();
            Review before = opened.saved().review(key);
            ReviewedLines.Details details = new ReviewedLines.Details(
                    number.given().orElse(null),
                    filed.given().orElse(null),
                    claimed.given().orElse(null),
                    billed.given().orElse(null));
            if (before.isInDispute() && before.filing() == null && details.filed() == null) {
                throw new BadInputException(
                        key + " is disputed already, with no date. Give the day on which it was filed with --filed.");
            }
            Review review = lines.filed(key, details, line.day());
            Filing filing = requireNonNull(review.filing());
            if (status.or(review.status()) != review.status() && line.day().isBefore(filing.filed())) {
                throw new BadInputException("Its status cannot change on " + Text.date(line.day())
                        + ", before it was filed on " + Text.date(filing.filed()) + ".");
            }
            review = review.withStatus(status.or(review.status()), line.day())
                    .withNote(line.note().or(review.note()));
            cli.cases().saveReview(opened.stored(), key, review);
            cli.say(key + ": " + review.status().id() + ". Filed on " + Text.date(filing.filed())
                    + (filing.caseNumber().isEmpty() ? "" : " as " + filing.caseNumber()) + ", claiming "
                    + filing.claimed() + ". The line was then billed at " + filing.billed() + ".");
        };
    }

    private static Consumer<Cli> sender(CommandSpec command) {
        Arg<String> company = Arg.text(command, "--company", "TEXT", 1, "The company that sends them.");
        Arg<String> coordinator = Arg.text(command, "--coordinator", "ID", 2, "Its scheduling coordinator ID.");
        Arg<String> contact = Arg.text(command, "--contact", "TEXT", 3, "Whom CAISO should answer, and how.");
        OutputOptions output = new OutputOptions(command);
        return cli -> {
            Sender before = cli.cases().sender();
            Sender sender = new Sender(
                    company.or(before.company()), coordinator.or(before.coordinatorId()), contact.or(before.contact()));
            if (!sender.equals(before)) {
                cli.cases().saveSender(sender);
            }
            output.write(
                    cli,
                    ResultTable.<Sender>of("sender")
                            .text("company", "Company", Sender::company)
                            .text("sc_id", "Coordinator ID", Sender::coordinatorId)
                            .text("contact", "Contact", Sender::contact)
                            .from(() -> Stream.of(sender)));
        };
    }

    private static Consumer<Cli> close(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<String> name = Arg.needed(command, String.class, "NAME", "The close's name, such as 2026-11.");
        MonthOption months = new MonthOption(command);
        Arg<List<String>> resources =
                Arg.texts(command, "--resource", "ID", 11, "Only this resource. May be repeated.");
        Arg<String> through = Arg.text(command, "--through", "YYYY-MM", 12, CloseBooks.THROUGH.help());
        Arg<LocalDate> on = Arg.one(
                command,
                LocalDate.class,
                Arg.option("--on", "DATE", 13, "The close's date. Default: today.")
                        .converters(BookCommands::date));
        return cli -> {
            CloseScope scope = new CloseScope(
                    Set.copyOf(resources.or(List.of())),
                    months.get(),
                    through.given().map(CloseBooks.THROUGH::parse).orElse(null));
            OpenedCase opened = target.opened(cli);
            cli.worksOn(target.name());
            opened.study()
                    .noticesOn(new Selection(scope.resources(), scope.months()))
                    .forEach(cli::notice);
            WhatIfNotices.unreached(opened.saved().edits(), true).forEach(cli::notice);
            cli.say(Closes.summary(Closes.keep(
                    cli.cases(),
                    opened.stored(),
                    new StudyCache(opened.study()),
                    name.get(),
                    scope,
                    on.or(LocalDate.now(Pacific.ZONE)),
                    cli.terminal())));
        };
    }

    private static Consumer<Cli> closes(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        OutputOptions output = new OutputOptions(command);
        return cli -> output.write(
                cli, Closes.table(cli.cases().saved(target.stored(cli)).closes()));
    }

    private static ChargeCode code(String text) {
        return Arrays.stream(ChargeCode.values())
                .filter(code -> code.toString().equals(text.strip()))
                .findFirst()
                .orElseThrow(() -> misread(text, "a charge code, such as 8830"));
    }

    private static LocalDate date(String text) {
        return Dates.parse(text, () -> false)
                .map(Stamp::date)
                .orElseThrow(() -> misread(text, "a date, such as 2026-10-20"));
    }

    private static Money money(String text) {
        double dollars = Numbers.typed(text);
        if (Double.isNaN(dollars) || Math.abs(dollars) > MOST_DOLLARS) {
            throw misread(text, "an amount in dollars");
        }
        return Money.of(dollars);
    }

    private static CommandLine.TypeConversionException misread(String text, String expected) {
        return new CommandLine.TypeConversionException("found " + text + ", expected " + expected);
    }
}
