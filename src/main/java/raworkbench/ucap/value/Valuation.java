package raworkbench.ucap.value;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Traits;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.value.WeightedYear.Basis;

/** A resource's UCAP for the peak or the off-peak season of an RA year. With no weighted years, it is valued by ELCC. */
public record Valuation(
        String resourceId,
        Traits traits,
        int year,
        Season.Kind season,
        double nqcMw,
        double pmaxMw,
        List<WeightedYear> years) {

    /** UCAP for each MW of NQC. */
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
        return nqcMw * factor();
    }

    public double lostMw() {
        return nqcMw - mw();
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

    /** What it rests on, in a word or two. */
    public String basis() {
        if (nqcMw == 0) {
            return "no NQC";
        }
        if (years.isEmpty()) {
            return "ELCC";
        }
        String fill = count(Basis.CLASS) > 0 ? "class" : count(Basis.NQC) > 0 ? "NQC" : "";
        return Stream.of(
                        count(Basis.OWN) == 0 ? "" : Text.count(count(Basis.OWN), "year"),
                        restsOnPart() ? "part" : "",
                        fill)
                .filter(word -> !word.isEmpty())
                .collect(joining(", "));
    }

    /** {@code before} and {@code after} are what the capacity is called before and after the derate. */
    public List<Step> steps(String before, String after) {
        String title = after + ", " + Text.id(season);
        if (nqcMw == 0) {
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
        years.forEach(each -> steps.add(each.step(season)));
        steps.add(Step.of(
                        "Weighted availability",
                        "each year's weight × its factor, the latest first",
                        years.stream()
                                .map(each -> Text.percent(each.weight(), 2) + " × " + number(each.saaf(), 6))
                                .collect(joining(" + ")),
                        factor(),
                        Unit.FACTOR)
                .citing(UcapProposal.on("calculation steps")));
        steps.add(Step.of(
                        title,
                        "weighted availability × " + before,
                        number(factor(), 6) + " × " + number(nqcMw),
                        mw(),
                        Unit.MW)
                .citing(UcapProposal.on("calculation steps")));
        return steps;
    }
}
