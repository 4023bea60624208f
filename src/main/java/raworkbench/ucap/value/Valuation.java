package raworkbench.ucap.value;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Traits;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.factor.TechnologySource;
import raworkbench.ucap.value.WeightedYear.Basis;

/**
 * A resource's UCAP for the peak or the off-peak season of an RA year. With no weighted years, it is valued by ELCC.
 * @param ofPmax whether its Pmax is derated, and not its NQC
 * @param looksAhead whether its factors are of a season that had not ended when the year began
 */
public record Valuation(
        String resourceId,
        Traits traits,
        TechnologySource source,
        int year,
        SeasonKind season,
        double nqcMw,
        double pmaxMw,
        boolean ofPmax,
        List<WeightedYear> years,
        boolean looksAhead,
        UcapDesign design) {
    /** The part of a result that rests on which year values a month. */
    static final String BY_YEARS = "years";

    Subject subject() {
        return Subject.resource(resourceId)
                .ofProduct("ucap " + Text.id(season) + " " + year)
                .called(resourceId);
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

    public String technology() {
        return source.shown(traits.technology());
    }

    /** Pmax says nothing of the water, wind or sun that it needs, and a resource of unknown technology may need them. */
    boolean isHeldToNqc() {
        return ofPmax && (source == TechnologySource.NONE || traits.countedAs() == Technology.HYDRO);
    }

    private boolean nqcBinds() {
        return isHeldToNqc() && pmaxMw * factor() > nqcMw;
    }

    /** Its UCAP if it had this factor. */
    double mwAt(double factor) {
        return isHeldToNqc() ? Math.min(nqcMw, pmaxMw * factor) : capacityMw() * factor;
    }

    /** The MW that it loses for each unit by which its factor is below 1. Where NQC holds it, that is less than its capacity. */
    double mwPerFactor() {
        return isHeldToNqc() && factor() < 1 ? lostMw() / (1 - factor()) : capacityMw();
    }

    /** The share of the derated capacity that is available. */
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
        return mwAt(factor());
    }

    /** What it would gain by being fully available. */
    public double lostMw() {
        return mwAt(1) - mw();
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

    /** What it rests on, in a few words. */
    public String basis() {
        return Stream.concat(method(), Stream.of(source.basis(traits.technology())))
                .filter(word -> !word.isEmpty())
                .collect(joining(", "));
    }

    private Stream<String> method() {
        if (capacityMw() == 0 || (isHeldToNqc() && nqcMw == 0)) {
            return Stream.of(ofPmax && pmaxMw == 0 ? "no Pmax" : "no NQC");
        }
        if (years.isEmpty()) {
            return Stream.of("ELCC");
        }
        return Stream.of(
                looksAhead ? "looks ahead" : "",
                count(Basis.OWN) == 0 ? "" : Text.count(count(Basis.OWN), "year"),
                restsOnPart() ? "part" : "",
                count(Basis.CLASS) > 0 ? "class" : count(Basis.NQC) > 0 ? "NQC" : "",
                dropsAYear() ? "best " + counted().size() : "",
                nqcBinds() ? "held to NQC" : "");
    }

    /** Why it looks ahead, to follow a resource's name. */
    String lookAhead() {
        return "it looks ahead to " + Text.id(season) + " " + years.get(0).year() + ", since no " + Text.id(season)
                + " season in the data ended before " + year + " began.";
    }

    /** For a step that uses it, what a reader would not expect. */
    String note() {
        return (source.note(traits.technology()) + (looksAhead ? " " + Text.capitalized(lookAhead()) : "")).strip();
    }

    /** {@code nqcName} and {@code after} are what NQC and UCAP are called. */
    public List<Step> steps(String nqcName, String after) {
        String before = ofPmax ? "Pmax" : nqcName;
        String title = after + ", " + Text.id(season);
        if (capacityMw() == 0) {
            return List.of(Step.given(title, "its " + before + " is 0 or is not given", 0, Unit.MW)
                    .noting(note()));
        }
        if (years.isEmpty()) {
            Double elcc = traits.elccPct();
            String formula =
                    elcc == null ? "its " + before + ", which is an ELCC already" : "ELCC × Pmax, up to " + before;
            String numbers =
                    elcc == null ? "" : "min(" + number(elcc) + " % × " + number(pmaxMw) + ", " + number(nqcMw) + ")";
            return List.of(Step.of(title, formula, numbers, mw(), Unit.MW)
                    .citing(UcapProposal.on("wind and solar"))
                    .noting(note()));
        }
        List<Step> steps = new ArrayList<>();
        years.forEach(each -> steps.add(each.step(season, design)));
        years.stream().flatMap(each -> Stream.ofNullable(each.wholeYear())).forEach(steps::add);
        steps.add((design.bestYears().isPresent() ? meanOfBestYears() : weightedAvailability())
                .citing(design.source("calculation steps")));
        String words = (design.bestYears().isPresent() ? "mean" : "weighted") + " availability × " + before;
        String numbers = number(factor(), 6) + " × " + number(capacityMw());
        steps.add(Step.of(
                        title,
                        isHeldToNqc() ? words + ", up to " + nqcName : words,
                        isHeldToNqc() ? "min(" + numbers + ", " + number(nqcMw) + ")" : numbers,
                        mw(),
                        Unit.MW)
                .citing(design.source("calculation steps"))
                .noting(note())
                .noting(
                        nqcBinds()
                                ? "Open reading: hydro and unknown technologies count for no more than their " + nqcName
                                        + "."
                                : ""));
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
