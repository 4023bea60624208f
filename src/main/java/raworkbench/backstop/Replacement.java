package raworkbench.backstop;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import raworkbench.core.Groups;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/** The days of a month on which one resource stood in for another, for one short LSE. */
public record Replacement(List<BackstopLine> days) {
    public static List<Replacement> of(BackstopSettlement settlement) {
        Function<BackstopDay, String> pair =
                day -> day.resourceId() + "\n" + day.supplierBaId() + "\n" + day.replacedResourceId();
        List<BackstopLine> lines = BackstopLine.of(Side.CHARGE, settlement.days(), settlement::price, pair);
        Map<List<Object>, List<BackstopLine>> months =
                Groups.by(lines, line -> List.of(line.baId(), line.first().month(), pair.apply(line.first())));
        return months.values().stream().map(Replacement::new).toList();
    }

    public BackstopDay first() {
        return days.get(0).first();
    }

    public double mwDays() {
        return days.stream().mapToDouble(BackstopLine::mw).sum();
    }

    public Step step() {
        List<Step> parts = days.stream()
                .map(day -> Step.given(Text.day(day.date()), "net MW", day.mw(), Unit.MW))
                .toList();
        return Step.sum("Capacity given", "its days, net of outages", parts, mwDays(), Unit.MW_DAYS)
                .citing("CC 7887 guide, rule 4.0");
    }
}
