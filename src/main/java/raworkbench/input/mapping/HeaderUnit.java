package raworkbench.input.mapping;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.table.Column;

/** A unit that a header or one of our columns names. */
enum HeaderUnit {
    MW_PER_HOUR("mw ?(/|per) ?(h|hr|hour)"),
    MW_PER_MINUTE("mw ?(/|per) ?min(ute)?"),
    PERCENT("pct|percent|percentage"),
    KWH("kwh"),
    GWH("gwh"),
    MWH("mwh"),
    KW("kw|kilowatts?"),
    GW("gw|gigawatts?"),
    MW("mw|megawatts?"),
    HOURS("h|hrs?|hours?"),
    // Elsewhere in a header, min is a minimum.
    MINUTES("mins|minutes?|(?<=\\(|time |up )min"),
    SECONDS("secs?|seconds?"),
    THOUSANDS("000s?|thousands?|kusd"),
    NONE("(?!)");

    private static final Set<String> UNNAMED_MW = Set.of("load", "net_load", "wind", "solar");

    /** How a number in their unit becomes one in ours: the words, and what follows it in a formula. */
    record Conversion(HeaderUnit from, HeaderUnit to, String words, String arithmetic) {}

    private static final List<Conversion> CONVERSIONS = List.of(
            new Conversion(KW, MW, "kW as MW", " / 1000"),
            new Conversion(GW, MW, "GW as MW", " * 1000"),
            new Conversion(KWH, MWH, "kWh as MWh", " / 1000"),
            new Conversion(GWH, MWH, "GWh as MWh", " * 1000"),
            new Conversion(HOURS, MINUTES, "hours as minutes", " * 60"),
            new Conversion(SECONDS, MINUTES, "seconds as minutes", " / 60"),
            new Conversion(MINUTES, HOURS, "minutes as hours", " / 60"),
            new Conversion(MW_PER_HOUR, MW_PER_MINUTE, "MW an hour as MW a minute", " / 60"));

    private final Pattern pattern;

    HeaderUnit(String words) {
        pattern = Pattern.compile("(?<![a-z\\d])(" + words + ")(?![a-z])");
    }

    /** A price by the kW is in no unit of power. */
    static HeaderUnit of(String header) {
        String text = header.replaceAll("(?<=\\p{Ll}{2}|Mw)(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replace("%", " pct ")
                .replace("(", " (")
                .replaceAll("(\\$|usd) ?(/|per).*", "")
                .replaceAll("[_\\s]+", " ");
        return Stream.of(values())
                .filter(unit -> unit.pattern.matcher(text).find())
                .findFirst()
                .orElse(NONE);
    }

    static HeaderUnit of(Column ours) {
        return UNNAMED_MW.contains(ours.name()) ? MW : of(ours.name());
    }

    List<Conversion> conversionsFromOthers() {
        return CONVERSIONS.stream()
                .filter(conversion -> conversion.to() == this)
                .toList();
    }
}
