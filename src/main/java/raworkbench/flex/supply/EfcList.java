package raworkbench.flex.supply;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;

/** A fleet's EFCs. A resource that lacks a column which its technology needs is left out, with a notice. */
public record EfcList(List<Efc> resources, List<Notice> notices) {
    /** An EFC in the monthly capacity table wins, and needs no test of bids. With no month, the standing figures count. */
    public static EfcList of(Portfolio portfolio, Predicate<String> wanted, @Nullable YearMonth month) {
        List<Efc> all = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        Optional<BidTest> test = BidTest.of(portfolio, month);
        List<String> untested = new ArrayList<>();
        for (ResourceRecords records : portfolio.resources()) {
            Resource resource = month == null
                    ? records.resource()
                    : records.resourceIn(month).orElse(null);
            if (resource == null || !wanted.test(resource.id())) {
                continue;
            }
            MonthlyCapacity listed =
                    month == null ? null : records.listed(month).orElse(null);
            Subject subject = month == null
                    ? Subject.resource(resource.id())
                    : Subject.resource(resource.id(), month).called(resource.id());
            CountingRules rules = new CountingRules(resource);
            Efc counted = rules.efc().orElse(null);
            if (listed != null && listed.efc() != null) {
                String from = "from the monthly capacity table, for " + Text.month(listed.month());
                Step given = Step.given("Effective flexible capacity", from, Mw.value(listed.efc()), Unit.MW);
                all.add(new Efc(resource, Mw.value(listed.nqc()), given, null));
            } else if (counted == null) {
                notices.add(NoticeKind.NO_EFC.about(
                        subject,
                        "it has no EFC, since as "
                                + Text.id(resource.traits().technology()) + " it needs "
                                + String.join(", ", rules.missingColumns()) + "."));
            } else if (Mw.value(resource.pmin()) > counted.nqcMw()) {
                String fault = "it has a Pmin of " + Text.mw(resource.pmin()) + " MW, above its NQC of "
                        + Text.number(counted.nqcMw()) + " MW";
                notices.add(NoticeKind.NO_EFC.about(subject, fault + ", so its EFC is 0."));
                all.add(new Efc(
                        resource, counted.nqcMw(), CountingRules.step("its Pmin is above its NQC", "", 0), null));
            } else {
                Integer days = test.map(known -> known.days(records)).orElse(null);
                all.add(new Efc(resource, counted.nqcMw(), counted.counted(), days));
                if (days == null) {
                    untested.add(resource.id());
                } else if (days < BidTest.FEWEST_DAYS) {
                    notices.add(test.orElseThrow().failed(resource.id(), days));
                }
            }
        }
        if (!untested.isEmpty()) {
            notices.add(BidTest.notApplied(test, untested));
        }
        return new EfcList(all, notices);
    }
}
