package raworkbench.input.mapping;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.table.Problems;
import raworkbench.table.Table;
import raworkbench.table.formula.Formula;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;
import raworkbench.table.value.Dates;

/** Asks about a mapping that works, where its headers suggest that it may give wrong figures. */
public final class MappingDoubts {

    /** Words of columns that tell rows apart, or that complete a time or a quantity. */
    private static final Set<String> TELLING =
            Set.of("time", "hour", "market", "status", "version", "revision", "mw", "exempt", "zone", "segment");

    private MappingDoubts() {}

    /** Reads a sheet through a mapping that applies to it and has no faults. */
    public static Table read(MappingMatch match, Problems problems, Progress progress) {
        Mapping mapping = match.mapping();
        Table table = match.read(Mappings.layout(mapping.table()).orElseThrow(), problems, progress);
        Subject file = match.headerPlace().origin().subject();
        for (String header : match.unusedHeaders()) {
            Set<String> words = TradeWords.of(header);
            boolean telling = !Collections.disjoint(words, TELLING)
                    || (words.contains("product")
                            && mapping.filled().stream()
                                    .anyMatch(column -> column.getKey().equals("product")));
            if (telling
                    && Dates.hourEnding(header) < 0
                    && table.layout().names().stream()
                            .noneMatch(name -> Text.key(name).equals(Text.key(header)))) {
                problems.askAboutColumn(
                        file, header, Problems.quoted(header) + " is left out, and the figures may depend on it.");
            }
        }
        BiConsumer<String, String> doubt =
                (header, how) -> problems.askAboutReading(file, header, Problems.quoted(header) + " is read " + how);
        for (String header : mapping.headers().keySet()) {
            if (hasWord(header, "kwh?|gwh?") && !isPrice(mapping, header) && !onlyInFormulas(mapping, header, "[*/]")) {
                doubt.accept(header, "as it stands, and must be in MW. A formula can convert it.");
            }
            if (hasWord(header, "gmt|utc")
                    && !mapping.headers().getOrDefault(header, "").endsWith("_gmt")
                    && !onlyInFormulas(mapping, header, "(?i)\" ?(z|gmt|utc|\\+00:?00)\"")) {
                doubt.accept(header, "as Pacific time, unless its cells end in Z or an offset.");
            }
        }
        mapping.columns().forEach((column, header) -> {
            boolean inMinutes = column.endsWith("_minutes") || column.endsWith("_per_min");
            if ((inMinutes && hasWord(header, "h|hrs?|hours?"))
                    || (column.endsWith("_hours") && hasWord(header, "mins|minutes?"))) {
                doubt.accept(
                        header,
                        "as it stands, and must be in " + (inMinutes ? "minutes" : "hours")
                                + ". A formula can convert it.");
            }
        });
        String curtailment = mapping.columns().getOrDefault("curtailment_mw", "");
        if (Text.key(curtailment).contains("avail") && !Text.key(curtailment).contains("unavail")) {
            doubt.accept(curtailment, "as the MW that are out, not the MW that are left.");
        }
        return table;
    }

    /** Whether only formulas read a header, and each has this pattern outside its headers. */
    private static boolean onlyInFormulas(Mapping mapping, String header, String pattern) {
        return !mapping.withFormulas(Map.of()).headers().containsKey(header)
                && mapping.formulas().values().stream()
                        .filter(formula -> Formula.headersIn(formula).contains(header))
                        .allMatch(formula -> Pattern.compile(pattern)
                                .matcher(formula.replaceAll("\\[[^\\]]*\\]", ""))
                                .find());
    }

    /** A capacity price is by the kW. */
    private static boolean isPrice(Mapping mapping, String header) {
        return header.equals(mapping.columns().get("cpm_price"));
    }

    private static boolean hasWord(String header, String words) {
        return header.matches("(?is)(.*\\P{L})?(" + words + ")(\\P{L}.*)?");
    }
}
