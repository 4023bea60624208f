package raworkbench.app.operation;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Groups;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.table.Labels;
import raworkbench.table.out.Named;

/** A test of one of a resource's labels. It narrows what is shown, and leaves the market whole. */
public record Where(String column, boolean equal, String value) {
    private static final Pattern TEST = Pattern.compile("([^=]+?)(!?)=(.*)", Pattern.DOTALL);

    /** A value may hold a comma, so only one that another test follows parts two. */
    public static final Param<List<Where>> PARAM = new Param<>(
            "where",
            "Only",
            "Show only the resources with COLUMN=VALUE, or COLUMN!=VALUE, for a label, technology or sc_id. May be repeated.",
            Param.Form.LIST,
            "",
            List.of(),
            text -> Stream.of(text.split(",(?=[^,=]+=)")).map(Where::parse).toList());

    private static Where parse(String text) {
        Matcher test = TEST.matcher(text);
        if (!test.matches()) {
            throw new IllegalArgumentException("COLUMN=VALUE or COLUMN!=VALUE, such as technology=storage");
        }
        return new Where(
                Labels.name(test.group(1)),
                test.group(2).isEmpty(),
                test.group(3).strip());
    }

    /** A resource must have one of the values that are asked of each column, and none that is ruled out. Refuses if none does. */
    public static Selection narrow(Selection selection, List<Where> tests, StudyCache cache) {
        Portfolio portfolio = cache.study().portfolio();
        tests.forEach(test -> test.check(cache));
        Collection<List<Where>> columns = Groups.by(tests, Where::column).values();
        Set<String> all = Stream.concat(
                        portfolio.resources().stream().map(ResourceRecords::resourceId),
                        cache.study().statement().stream()
                                .map(line -> line.key().resourceId())
                                .filter(id -> !id.isEmpty()))
                .collect(toSet());
        selection.requireResourcesAmong(all);
        Set<String> kept = all.stream()
                .filter(id -> selection.has(id)
                        && columns.stream()
                                .allMatch(own -> pass(own, new Grouping(own.get(0).column).valueOf(portfolio, id))))
                .collect(toSet());
        if (kept.isEmpty()) {
            throw PARAM.refusal("no resource has " + text(tests) + ".");
        }
        return new Selection(kept, selection.months(), false);
    }

    private static boolean pass(List<Where> tests, String value) {
        return tests.stream().noneMatch(test -> !test.equal && test.names(value))
                && (tests.stream().noneMatch(Where::equal)
                        || tests.stream().anyMatch(test -> test.equal && test.names(value)));
    }

    private boolean names(String other) {
        Named group = new Grouping(column).group(other);
        return Stream.of(other, group.id(), group.title()).anyMatch(value::equalsIgnoreCase);
    }

    /** A value that no resource has is most likely a slip, and with != it would pass unseen. */
    private void check(StudyCache cache) {
        Grouping grouping = Grouping.named(column, Grouping.columns(cache), PARAM);
        if (!value.isEmpty() && grouping.valuesIn(cache).stream().noneMatch(this::names)) {
            throw PARAM.refusal("no resource has " + column + "=" + value + ". There is "
                    + Text.some(
                            grouping.valuesIn(cache).stream()
                                    .map(grouping::group)
                                    .toList(),
                            12) + ".");
        }
    }

    /** As the param holds them. */
    public static String text(List<Where> tests) {
        return tests.stream()
                .map(test -> test.column + (test.equal ? "=" : "!=") + test.value)
                .collect(joining(","));
    }

    public String words() {
        return (equal ? "" : "not ") + new Grouping(column).group(value).title();
    }
}
