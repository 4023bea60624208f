package raworkbench.ucap.value;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Traits;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.value.WeightedYear.Basis;

/**
 * A resource's UCAP for the peak or the off-peak season of an RA year. With no weighted years, it is valued by ELCC.
 *
 * @param ofPmax whether its Pmax is derated, and not its NQC
 */
public record Valuation(
        String resourceId,
        Traits traits,
        int year,
        Season.Kind season,
        double nqcMw,
        double pmaxMw,
        boolean ofPmax,
        List<WeightedYear> years,
        UcapDesign design) {
    /** The part of a result that rests on which year values a month. */
    static final String BY_YEARS = "years";

    Subject subject() {
        return Subject.resource(resourceId).ofProduct("ucap " + Text.id(season)).called(resourceId);
    }

    /** It, and the seasons that it is made from, for the notices that mark it. */
    public List<Subject> subjects() {
        return Stream.concat(
                        Stream.of(subject()),
                        years.stream()
                                .map(each -> each.own() != null
                                        ? each.own().subject()
                                        : design.seasons()
                                                .of(season, each.year())
                                                .subject(resourceId)))
                .toList();
    }

    /** The same, where it values one month. */
    public List<Subject> subjects(YearMonth month) {
        return years.isEmpty()
                ? subjects()
                : Stream.concat(
                                subjects().stream(),
                                Stream.of(Subject.resource(resourceId, month).ofProduct(BY_YEARS)))
                        .toList();
    }

    /** The capacity that is derated. */
    public double capacityMw() {
        return ofPmax ? pmaxMw : nqcMw;
    }

    /** UCAP for each MW of NQC, which is what is shown. From Pmax it can be above 1. */
    public double perNqc() {
        return ofPmax && nqcMw > 0 ? mw() / nqcMw : factor();
    }

    /** UCAP for each MW of the capacity that is derated. */
    public double factor() {
        if (years.isEmpty()) {
            return nqcMw == 0 ? 1 : mw() / nqcMw;
        }
        return years.stream().mapToDouble(each -> each.weight() * each.saaf()).sum();
    }

    public double mw() {
        if (years.isEmpty()) {
            return traits.elccPct() == null ? nqcMw : Math.min(nqcMw, pmaxMw * traits.elccPct() / 100);
        }
        return capacityMw() * factor();
    }

    public double lostMw() {
        return capacityMw() - mw();
    }

    /** How much a year's own factor moves the result, counting the missing years that it stands in for. */
    public double weightOf(int year) {
        double standsIn = years.stream()
                .filter(each -> each.basis() == Basis.MEAN)
                .mapToDouble(WeightedYear::weight)
                .sum();
        return years.stream()
                .filter(each -> each.year() == year && each.basis() == Basis.OWN)
                .mapToDouble(each -> each.weight() + standsIn / count(Basis.OWN))
                .sum();
    }

    public long count(Basis basis) {
        return years.stream().filter(each -> each.basis() == basis).count();
    }

    public boolean restsOnPart() {
        return years.stream().anyMatch(each -> each.own() != null && each.own().isPart());
    }

    private boolean dropsAYear() {
        return years.stream().anyMatch(each -> each.wholeYear() != null);
    }

    private List<WeightedYear> counted() {
        return years.stream().filter(each -> each.weight() > 0).toList();
    }

    /** What it rests on, in a word or two. */
    public String basis() {
        if (capacityMw() == 0) {
            return ofPmax ? "no Pmax" : "no NQC";
        }
        if (years.isEmpty()) {
            return "ELCC";
        }
        String fill = count(Basis.CLASS) > 0 ? "class" : count(Basis.NQC) > 0 ? "NQC" : "";
        return Stream.of(
                        count(Basis.OWN) == 0 ? "" : Text.count(count(Basis.OWN), "year"),
                        restsOnPart() ? "part" : "",
                        fill,
                        dropsAYear() ? "best " + counted().size() : "")
                .filter(word -> !word.isEmpty())
                .collect(joining(", "));
    }

    /** {@code nqcName} and {@code after} are what NQC and UCAP are called. */
    public List<Step> steps(String nqcName, String after) {
        String before = ofPmax ? "Pmax" : nqcName;
        String title = after + ", " + Text.id(season);
        if (capacityMw() == 0) {
            return List.of(Step.given(title, "its " + before + " is 0 or is not given", 0, Unit.MW));
        }
        if (years.isEmpty()) {
            boolean given = traits.elccPct() != null;
            return List.of(Step.of(
                            title,
                            given ? "ELCC × Pmax, up to " + before : "its " + before + ", which is an ELCC already",
                            given
                                    ? "min(" + number(Objects.requireNonNull(traits.elccPct())) + " % × "
                                            + number(pmaxMw) + ", " + number(nqcMw) + ")"
                                    : "",
                            mw(),
                            Unit.MW)
                    .citing(UcapProposal.on("wind and solar")));
        }
        List<Step> steps = new ArrayList<>();
        years.forEach(each -> steps.add(each.step(season, design)));
        years.stream().flatMap(each -> Stream.ofNullable(each.wholeYear())).forEach(steps::add);
        steps.add((design.bestYears().isPresent() ? meanOfBestYears() : weightedAvailability())
                .citing(design.source("calculation steps")));
        steps.add(Step.of(
                        title,
                        (design.bestYears().isPresent() ? "mean" : "weighted") + " availability × " + before,
                        number(factor(), 6) + " × " + number(capacityMw()),
                        mw(),
                        Unit.MW)
                .citing(design.source("calculation steps")));
        return steps;
    }

    private Step weightedAvailability() {
        return Step.of(
                "Weighted availability",
                "each year's weight × its factor, the latest first",
                years.stream()
                        .map(each -> Text.percent(each.weight(), 2) + " × " + number(each.saaf(), 6))
                        .collect(joining(" + ")),
                factor(),
                Unit.FACTOR);
    }

    private Step meanOfBestYears() {
        List<WeightedYear> best = counted();
        return Step.of(
                        "Mean availability",
                        "the mean of this season's factors in "
                                + best.stream()
                                        .map(each -> Integer.toString(each.year()))
                                        .collect(joining(", ")),
                        best.stream()
                                .map(each -> number(each.saaf(), 6))
                                .collect(joining(" + ", "(", ") ÷ " + best.size())),
                        factor(),
                        Unit.FACTOR)
                .noting(dropsAYear() ? "" : "No year is dropped, since there are only so many.");
    }
}
