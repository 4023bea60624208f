package raworkbench.app.flex;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.Need;
import raworkbench.table.out.ResultTable;

/** {@code flex allocate}: the need by LSE and by local regulatory authority. */
public final class Allocate extends ChainOperation {
    /** One LSE, or all of an authority's. */
    private record Row(String id, List<Allocation> parts) {
        YearMonth month() {
            return parts.get(0).need().month();
        }

        double sum(ToDoubleFunction<Allocation> mw) {
            return parts.stream().mapToDouble(mw).sum();
        }
    }

    public Allocate() {
        super("flex allocate", "Allocation", "Each LSE's part of the need.", "lse|lra");
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>();
        List<Allocation> all = allocate(request, month -> true, notices).stream()
                .flatMap(List::stream)
                .toList();
        Comparator<Row> order = comparing(Row::id).thenComparing(Row::month);
        List<Row> lses = all.stream()
                .map(each -> new Row(each.lse().lseId(), List.of(each)))
                .sorted(order)
                .toList();
        List<Row> authorities = all.stream()
                .collect(groupingBy(
                        each -> List.of(each.lse().lraId(), each.need().month())))
                .values()
                .stream()
                .map(own -> new Row(
                        own.get(0).lse().lraId().isEmpty()
                                ? "(none)"
                                : own.get(0).lse().lraId(),
                        own))
                .sorted(order)
                .toList();
        List<Need> needs = all.stream().map(Allocation::need).distinct().toList();
        return new Outcome(
                needs.size() > 1
                        ? List.of()
                        : needs.get(0).steps().stream().map(Outcome.Stat::of).toList(),
                List.of(
                        level(
                                "lse",
                                "LSEs",
                                lses,
                                ResultTable.<Row>of("allocation")
                                        .text("lse_id", "LSE", Row::id)
                                        .text(
                                                "lra_id",
                                                "Authority",
                                                row -> row.parts().get(0).lse().lraId()),
                                row -> row.parts().get(0).steps()),
                        level(
                                "lra",
                                "Authorities",
                                authorities,
                                ResultTable.<Row>of("allocation").text("lra_id", "Authority", Row::id),
                                row -> List.of(Step.sum(
                                        "Requirement, " + row.id(),
                                        "the sum of its LSEs'",
                                        row.parts().stream()
                                                .map(part -> Step.given(
                                                        part.lse().lseId(), "its requirement", part.mw(), Unit.MW))
                                                .toList(),
                                        row.sum(Allocation::mw),
                                        Unit.MW)))),
                notices);
    }

    private static OutcomeTable<Row> level(
            String id,
            String title,
            List<Row> rows,
            ResultTable.Builder<Row> columns,
            Function<Row, List<Step>> steps) {
        return new OutcomeTable<>(
                        id,
                        title,
                        rows,
                        columns.text("month", "Month", Row::month)
                                .decimal("requirement_mw", "CAISO's way (MW)", row -> row.sum(Allocation::mw))
                                .decimal("load_mw", "Load (MW)", row -> row.sum(each -> each.loadMw(each.share())))
                                .decimal("wind_mw", "Wind (MW)", row -> row.sum(each -> each.windMw(each.share())))
                                .decimal("solar_mw", "Solar (MW)", row -> row.sum(each -> each.solarMw(each.share())))
                                .decimal(
                                        "reserve_mw",
                                        "Reserves (MW)",
                                        row -> row.sum(each -> each.reserveMw(each.share())))
                                .decimal("pge_mw", "PG&E's (MW)", row -> row.sum(Allocation::pgeMw))
                                .decimal("peak_share_mw", "Peak share (MW)", row -> row.sum(Allocation::peakShareMw))
                                .decimal(
                                        "seasonal_mw",
                                        "Seasonal (MW)",
                                        row -> row.sum(each -> each.mw(each.seasonal()))))
                .hiding("month", "load_mw", "wind_mw", "solar_mw", "reserve_mw", id.equals("lse") ? "lra_id" : "")
                .explained(row -> row.id() + ", " + Text.month(row.month()), steps)
                .pictured(picked -> List.of(
                        new Picture("Its parts, by method", () -> methods(picked)),
                        Picture.ranking(
                                "All, by part",
                                "MW",
                                rows.stream()
                                        .filter(row -> row.month().equals(picked.month()))
                                        .toList(),
                                picked,
                                Row::id,
                                row -> row.sum(Allocation::mw),
                                (bars, shown) -> stack(
                                        bars,
                                        shown,
                                        row -> part -> row.sum(each -> part.applyAsDouble(each, each.share()))))));
    }

    private static Bars methods(Row row) {
        Map<String, Function<Allocation, Allocation.Share>> methods = new LinkedHashMap<>();
        methods.put("CAISO's way", Allocation::share);
        methods.put("PG&E's", Allocation::pge);
        methods.put("Peak share", Allocation::byPeak);
        methods.put("Seasonal", Allocation::seasonal);
        methods.values().removeIf(share -> Double.isNaN(row.sum(each -> each.mw(share.apply(each)))));
        return stack(
                Bars.ranking(row.id() + ", MW", List.copyOf(methods.keySet())),
                List.copyOf(methods.values()),
                share -> part -> row.sum(each -> part.applyAsDouble(each, share.apply(each))));
    }

    private static <T> Bars stack(
            Bars bars,
            List<T> items,
            Function<T, ToDoubleFunction<ToDoubleBiFunction<Allocation, Allocation.Share>>> mw) {
        return bars.stacked(
                        "Load",
                        Hue.BLUE,
                        Bars.values(items, item -> mw.apply(item).applyAsDouble(Allocation::loadMw)))
                .stacked(
                        "Wind",
                        Hue.GREEN,
                        Bars.values(items, item -> mw.apply(item).applyAsDouble(Allocation::windMw)))
                .stacked(
                        "Solar",
                        Hue.GOLD,
                        Bars.values(items, item -> mw.apply(item).applyAsDouble(Allocation::solarMw)))
                .stacked(
                        "Reserves",
                        Hue.GREY,
                        Bars.values(items, item -> mw.apply(item).applyAsDouble(Allocation::reserveMw)));
    }
}
