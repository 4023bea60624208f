package raworkbench.ucap.value;

import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.ucap.UcapProposal;

/** An LSE's generic showings for a month against its requirement, in NQC and in UCAP, as the shadow year would test them. {@code year} is the RA year whose UCAP is used. */
public record ShowingTest(Requirement need, int year, List<ShownResource> shown) {

    /** The MW of one resource that the LSE shows on every day of the month. */
    public record ShownResource(double mw, Valuation value) {

        /** A resource with no NQC has no UCAP. */
        double ucapMw() {
            return value.nqcMw() == 0 ? 0 : mw * value.perNqc();
        }

        Step step() {
            String numbers =
                    value.nqcMw() == 0 ? "" : number(mw) + " × " + number(value.mw()) + " ÷ " + number(value.nqcMw());
            return Step.of(value.resourceId(), "shown × UCAP ÷ NQC", numbers, ucapMw(), Unit.MW)
                    .noting(value.note());
        }
    }

    public static ShowingTest of(Requirement need, FleetValuation fleet) {
        List<ShownResource> shown = new ArrayList<>();
        for (ResourceRecords records : fleet.factors().portfolio().resources()) {
            long mw = records.shownThroughout(
                    need.month(),
                    showing -> showing.capacity() == Capacity.GENERIC
                            && showing.lseId().equals(need.lseId()));
            if (mw > 0) {
                shown.add(new ShownResource(Mw.value(mw), fleet.of(records.resourceId(), need.month())));
            }
        }
        return new ShowingTest(need, fleet.year(), shown);
    }

    public boolean looksAhead() {
        return shown.stream().anyMatch(each -> each.value().looksAhead());
    }

    public double nqcMw() {
        return shown.stream().mapToDouble(ShownResource::mw).sum();
    }

    public double ucapMw() {
        return shown.stream().mapToDouble(ShownResource::ucapMw).sum();
    }

    public double nqcShortMw() {
        return Math.max(0, need.nqcMw() - nqcMw());
    }

    public double ucapShortMw() {
        return Math.max(0, need.inUcap() - ucapMw());
    }

    public List<Step> steps() {
        return List.of(
                Step.sum(
                        "Shown in NQC",
                        "generic MW shown throughout the month",
                        shown.stream()
                                .map(each -> Step.given(each.value().resourceId(), "its showing", each.mw(), Unit.MW))
                                .toList(),
                        nqcMw(),
                        Unit.MW),
                Step.excess("Short in NQC", "requirement − shown", need.nqcMw(), nqcMw(), nqcShortMw()),
                Step.sum(
                        "Shown in UCAP",
                        "each showing × its resource's UCAP for " + year + " ÷ NQC",
                        shown.stream().map(ShownResource::step).toList(),
                        ucapMw(),
                        Unit.MW),
                Step.excess("Short in UCAP", "UCAP requirement − shown in UCAP", need.inUcap(), ucapMw(), ucapShortMw())
                        .citing(UcapProposal.on("the shadow year")));
    }

    private Subject subject() {
        Subject month = Subject.resource(need.lseId(), need.month());
        return month.ofProduct("showing").called(month.words());
    }

    /** It, and the values of what it shows, for the notices that mark it. */
    public List<Subject> subjects() {
        return Stream.concat(
                        Stream.of(subject()),
                        shown.stream().flatMap(each -> each.value().subjects(need.month()).stream()))
                .toList();
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (need.ucapMw() == null) {
            notices.add(NoticeKind.REQUIREMENT_IN_NQC.about(
                    subject(),
                    "it has no ucap_requirement_mw, so its NQC requirement stands for it. The proposal sets none."));
        }
        if (shown.isEmpty()) {
            notices.add(
                    NoticeKind.NOTHING_SHOWN.about(subject(), "it shows nothing. Showings name their LSE in lse_id."));
        }
        return notices;
    }
}
