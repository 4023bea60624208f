package raworkbench.app.ucap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.Assess;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.method.Caveats;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.value.Valuation;

/** {@code ucap compare}: each resource's RAAIM charges, beside the value of the capacity that UCAP would take away. */
public final class CompareWithRaaim extends Operation {
    private static final Param<Double> PRICE = Param.number(
                    "capacity-price",
                    "Capacity price, $/kW-month",
                    "Default: the rule ucap.capacity_price.",
                    "",
                    0,
                    1000)
            .whenBlank("the rule's");

    private record Part(YearMonth month, Money charge, Valuation value) {}

    private record Row(String resourceId, List<Part> parts, double price, List<Notice> caveats) {
        Money charges() {
            return Money.sum(parts, Part::charge);
        }

        double lostMwMonths() {
            return parts.stream().mapToDouble(part -> part.value().lostMw()).sum();
        }

        Money lostValue() {
            return Money.of(lostMwMonths() * price * MonthLine.KW_PER_MW);
        }

        Money difference() {
            return lostValue().minus(charges());
        }

        List<Step> steps() {
            return List.of(
                    Step.sum(
                            "RAAIM charges",
                            "the months' charges, before any incentive payments",
                            parts.stream()
                                    .map(part -> Step.given(
                                            Text.month(part.month()),
                                            "its charge",
                                            part.charge().value(),
                                            Unit.USD))
                                    .toList(),
                            charges().value(),
                            Unit.USD),
                    Step.of(
                                    "Value taken by UCAP",
                                    "the months' NQC − UCAP × capacity price × 1,000",
                                    Text.number(lostMwMonths()) + " × " + Text.number(price) + " × 1,000",
                                    lostValue())
                            .restingOn(parts.stream()
                                    .map(part -> Step.of(
                                            Text.month(part.month()),
                                            "NQC − UCAP",
                                            Text.number(part.value().nqcMw()) + " − "
                                                    + Text.number(part.value().mw()),
                                            part.value().lostMw(),
                                            Unit.MW))
                                    .toList()),
                    Step.of(
                            "More under UCAP",
                            "value taken − RAAIM charges",
                            lostValue() + " − " + charges(),
                            difference()));
        }
    }

    public CompareWithRaaim() {
        super(
                "ucap compare",
                "Against RAAIM",
                "What RAAIM charges, and what UCAP would take.",
                "resource",
                Narrowing.RESOURCE,
                Narrowing.MONTH);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(ValueFleet.YEAR, PRICE);
    }

    @Override
    public Outcome run(Request request) {
        Values values = Values.of(request, request.find(ValueFleet.YEAR));
        MonthRules rules = values.factors().rules();
        double price = request.find(PRICE).orElse(rules.get(RuleKeys.UCAP_PRICE));
        Assess assess = request.assess();
        List<Assess.Key> keys = assess.selected(request.selection());
        // An estimate at NQC assesses only months with an outage, but UCAP takes its MW in every month.
        List<YearMonth> estimated = keys.stream()
                .map(Assess.Key::month)
                .distinct()
                .filter(assess::isAtNqc)
                .toList();
        List<Row> rows = request.progress()
                .map(
                        "Assessing RAAIM",
                        keys.stream().map(Assess.Key::resourceId).distinct().toList(),
                        id -> {
                            List<Notice> caveats = new ArrayList<>();
                            return new Row(
                                    id,
                                    Stream.concat(
                                                    assess.monthsOf(id).stream().filter(request.selection()::has),
                                                    estimated.stream())
                                            .distinct()
                                            .sorted()
                                            .map(month -> {
                                                Optional<Assessment> assessed = Optional.of(month)
                                                        .filter(assess.monthsOf(id)::contains)
                                                        .map(own -> assess.one(id, own));
                                                assessed.map(Caveats::of).ifPresent(caveats::addAll);
                                                return new Part(
                                                        month,
                                                        assessed.map(Assessment::charge)
                                                                .orElse(Money.ZERO),
                                                        values.of(id, month));
                                            })
                                            .toList(),
                                    price,
                                    caveats);
                        });
        List<Notice> notices = values.notices(rows.stream()
                .flatMap(row -> row.parts().stream())
                .map(Part::value)
                .toList());
        notices.addAll(request.find(PRICE).isPresent() ? List.of() : rules.caveats(List.of(RuleKeys.UCAP_PRICE)));
        estimated.stream().sorted().forEach(month -> notices.addAll(assess.notices(month)));
        rows.forEach(row -> notices.addAll(row.caveats()));
        OutcomeTable<Row> level = new OutcomeTable<>(
                        "resource",
                        "Resources",
                        rows,
                        ResultTable.<Row>of("raaim and ucap")
                                .text("resource_id", "Resource", Row::resourceId)
                                .count("months", "Months", row -> row.parts().size())
                                .usd("raaim_charge_usd", "RAAIM charges ($)", Row::charges)
                                .decimal(
                                        "lost_mw",
                                        "Mean derate (MW)",
                                        row -> row.lostMwMonths() / row.parts().size())
                                .usd("ucap_cost_usd", "Taken by UCAP ($)", Row::lostValue)
                                .usd("difference_usd", "Difference ($)", Row::difference))
                .hiding("months", "lost_mw")
                .openingAt(row -> row.difference().abs().value())
                .explained(Row::resourceId, Row::steps)
                .pictured(picked -> pictures(rows, picked))
                .linked(row -> List.of(new Link.ToLevel(
                        "Its seasons", "ucap resource", "season", row.resourceId(), Map.of("season", ""))));
        return new Outcome(
                List.of(
                        Outcome.Stat.total("RAAIM charges", rows, Row::resourceId, Row::charges),
                        Outcome.Stat.total("Taken by UCAP", rows, Row::resourceId, Row::lostValue),
                        Outcome.Stat.total("More under UCAP", rows, Row::resourceId, Row::difference)),
                List.of(level),
                notices);
    }

    private static List<Picture> pictures(List<Row> rows, Row picked) {
        double[] charges = Bars.values(rows, row -> row.charges().value() / 1e6);
        return List.of(
                Picture.ranking(
                        "Largest differences",
                        "$ million",
                        rows,
                        picked,
                        Row::resourceId,
                        row -> row.difference().value(),
                        (bars, shown) -> bars.beside(
                                        "RAAIM charges",
                                        Hue.ORANGE,
                                        Bars.values(shown, row -> row.charges().value() / 1e6))
                                .beside(
                                        "Taken by UCAP",
                                        Hue.BLUE,
                                        Bars.values(
                                                shown, row -> row.lostValue().value() / 1e6))),
                new Picture(
                        "The fleet",
                        () -> UcapPictures.diagonal(
                                        Lines.overNumbers("RAAIM charges, $ million")
                                                .panel("Taken by UCAP, $ million", true),
                                        "Equal",
                                        Arrays.stream(charges).max().orElse(0))
                                .dots(
                                        "Resources",
                                        Hue.BLUE,
                                        charges,
                                        Bars.values(rows, row -> row.lostValue().value() / 1e6),
                                        i -> rows.get(i).resourceId() + "\n"
                                                + rows.get(i).difference().signed() + " under UCAP")));
    }
}
