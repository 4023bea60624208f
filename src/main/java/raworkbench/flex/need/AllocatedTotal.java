package raworkbench.flex.need;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import raworkbench.core.Groups;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** What is allocated in one month to an LSE, or to all the LSEs of a local regulatory authority. */
public record AllocatedTotal(String id, YearMonth month, List<Allocation> lses) {
    public static List<AllocatedTotal> byLse(List<Allocation> all) {
        return grouped(all, LseShares::lseId);
    }

    public static List<AllocatedTotal> byAuthority(List<Allocation> all) {
        return grouped(all, lse -> lse.lraId().isEmpty() ? "(none)" : lse.lraId());
    }

    private static List<AllocatedTotal> grouped(List<Allocation> all, Function<LseShares, String> id) {
        List<AllocatedTotal> totals = new ArrayList<>();
        Groups.sortedBy(all, each -> id.apply(each.lse()))
                .forEach((name, own) -> Groups.sortedBy(own, each -> each.need().month())
                        .forEach((month, lses) -> totals.add(new AllocatedTotal(name, month, lses))));
        return totals;
    }

    public boolean has(Allocation.Method method) {
        return lses.get(0).shares().containsKey(method);
    }

    public double mw(Allocation.Method method) {
        return lses.stream().mapToDouble(lse -> lse.mw(method)).sum();
    }

    public double mw(Allocation.Method method, Allocation.Part part) {
        return lses.stream().mapToDouble(lse -> lse.mw(method, part)).sum();
    }

    public Step sumStep() {
        List<Step> parts = lses.stream()
                .map(each -> Step.given(each.lse().lseId(), "its requirement", each.mw(), Unit.MW))
                .toList();
        return Step.sum("Requirement, " + id, "the sum of its LSEs'", parts, mw(Allocation.Method.CAISO), Unit.MW);
    }
}
