package raworkbench.app.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.table.file.Input;
import raworkbench.table.out.Output;

/** The cases in sample-data/, which are packed into the program. */
public enum Sample {
    FILING_EXAMPLE("filing-example", "Sample: 2018 filing example", "hourly", "rules"),
    FIVE_DAY_OUTAGE("five-day-outage", "Sample: five-day outage", "bids", "outages", "resources", "showings"),
    PORTFOLIO(
            "made-up-portfolio",
            "Sample: made-up portfolio",
            "availability-history",
            "bids",
            "contracts",
            "load",
            "lse-shares",
            "lse-requirements",
            "uncommitted-capacity",
            "output-forecasts",
            "market-waivers",
            "prices",
            "use-limits",
            "outages",
            "resources",
            "showings",
            "statement",
            "substitutions"),
    MARKET(
            "made-up-market",
            "Sample: made-up market",
            "availability-factors",
            "dispatch-performance",
            "load",
            "load-shares",
            "lse-requirements",
            "storage-hours",
            "statement",
            "outages",
            "resources",
            "showings"),
    CHARGES(
            "made-up-charges",
            "Sample: made-up charges",
            "gas-units",
            "resources",
            "adjustments",
            "backstop",
            "default-bids",
            "energy-intervals",
            "examples",
            "metered",
            "statement");

    private final String folder;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> tables;

    Sample(String folder, String title, String... tables) {
        this.folder = folder;
        this.title = title;
        this.tables = List.of(tables);
    }

    /** Lists the samples by the names that the command line takes. */
    public static String names() {
        return Arrays.stream(values()).map(sample -> sample.folder).collect(joining(", "));
    }

    public String title() {
        return title;
    }

    /** Opens its case, importing it first if the store does not have it. */
    public OpenedCase open(Cases cases, Progress progress) {
        return cases.find(title)
                .map(stored -> OpenedCase.open(cases, stored, progress))
                .orElseGet(() -> new ImportFiles(cases, title, progress)
                        .replace(input(), origin())
                        .store());
    }

    /** Whether a case began as a sample, so that the user's own files are better off in a new one. */
    public static boolean isSample(OpenedCase opened) {
        return opened.imports().stream().anyMatch(each -> at(each.source()).isPresent());
    }

    public static Sample named(String name) {
        return at("sample:" + name)
                .orElseThrow(
                        () -> new BadInputException("There is no sample " + name + ". There are: " + names() + "."));
    }

    /** Writes the sample's tables to a folder. It never replaces a file. */
    public List<Path> writeTo(Path target) {
        List<Path> files = Output.newFiles(target, tables);
        for (int i = 0; i < files.size(); i++) {
            Input.Bytes bytes = input().entries().get(i).bytes();
            Output.save(files.get(i), out -> {
                try (InputStream in = bytes.open()) {
                    in.transferTo(out);
                }
            });
        }
        return files;
    }

    String origin() {
        return "sample:" + folder;
    }

    static Optional<Sample> at(String origin) {
        return Arrays.stream(values())
                .filter(sample -> sample.origin().equals(origin))
                .findFirst();
    }

    Input input() {
        List<Input.Entry> files = tables.stream()
                .map(table -> folder + "/" + table + ".csv")
                .map(name -> new Input.Entry(
                        name,
                        () -> requireNonNull(Sample.class.getResourceAsStream("/raworkbench/samples/" + name)),
                        null))
                .toList();
        return new Input(folder, files, true);
    }
}
