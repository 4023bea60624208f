package raworkbench.app.cost;

import java.util.ArrayList;
import java.util.List;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.cost.Cost;
import raworkbench.raaim.cost.Costs;
import raworkbench.raaim.method.Caveats;

/** {@code raaim costs}: what each charge was spent on. The window shows a month at a time, for all resources. */
public final class FindCosts extends Operation {
    private record CostedMonth(List<Cost> costs, List<Notice> notices) {}

    public FindCosts() {
        super(Signature.ofRaaim(
                        "raaim costs",
                        "Costs",
                        "What each charge was spent on: outages, self-schedules, and MW not offered.")
                .giving(CostsView.LEVELS)
                .grouping(CostsView.RESOURCE, CostsView.ITEM)
                .picked(WindowHints.FLEET_MONTH.reaching(WindowHints.Reach.MONTHS)));
    }

    @Override
    protected Outcome run(Request request) {
        Assess assess = request.assess();
        List<Assess.Key> keys = assess.selected(request.selection());
        List<Notice> notices = new ArrayList<>();
        List<Assess.Key> daily = keys.stream()
                .filter(key -> Costs.applyTo(assess.rulesFor(key.month())))
                .toList();
        if (daily.isEmpty()) {
            throw new BadInputException(
                    Costs.whyNone(assess.rulesFor(keys.get(0).month())));
        }
        keys.stream()
                .map(Assess.Key::month)
                .distinct()
                .sorted()
                .map(assess::rulesFor)
                .forEach(rules -> notices.addAll(
                        Costs.applyTo(rules)
                                ? assess.notices(rules.month())
                                : List.of(NoticeKind.MONTH_LEFT_OUT.about(
                                        Subject.month(rules.month()).called(""),
                                        Costs.whyNone(rules) + " It is left out."))));
        List<CostedMonth> months =
                request.progress().map("Finding what the charges were spent on", daily, key -> costed(assess, key));
        months.forEach(month -> notices.addAll(month.notices()));
        return CostsView.of(
                months.stream()
                        .flatMap(month -> month.costs().stream())
                        .sorted(Cost.LARGEST_FIRST)
                        .toList(),
                notices);
    }

    private static CostedMonth costed(Assess assess, Assess.Key key) {
        Assessment month = assess.one(key);
        return new CostedMonth(
                Costs.of(assess.assessor(), month).stream().map(Cost::workedOut).toList(), Caveats.of(month));
    }
}
