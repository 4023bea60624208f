package raworkbench.ucap.factor;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.cushion.Cushion;
import raworkbench.ucap.cushion.MarkedHour;
import raworkbench.ucap.cushion.SupplyCushions;
import raworkbench.ucap.cushion.TightHours;

/**
 * The tight hours in which availability can be measured: those in months that the outage data covers.
 *
 * @param leftOut seasons with no outage data in their tight hours
 * @param fromCushions the cushions that gave a season its tight hours
 */
record CoveredSeasons(List<TightHours> seasons, List<Season> leftOut, List<Cushion> fromCushions) {

    /** A season that the tight hours table has wins over its cushion. */
    static CoveredSeasons of(List<MarkedHour> table, SupplyCushions cushions, Set<YearMonth> covered) {
        UcapDesign design = UcapDesign.of(cushions.rules());
        if (!design.inTightHours()) {
            return new CoveredSeasons(
                    TightHours.ofGenericWindows(covered, cushions.rulebook(), design.seasons()), List.of(), List.of());
        }
        SortedMap<Season, TightHours> known = new TreeMap<>();
        TightHours.of(table, design.seasons()).forEach(hours -> known.put(hours.season(), hours));
        List<Cushion> used = cushions.seasons().stream()
                .filter(cushion -> !known.containsKey(cushion.season()))
                .toList();
        cushions.refuseOverriddenRules(table, !used.isEmpty());
        used.forEach(cushion -> known.put(cushion.season(), cushion.tightHours()));
        List<TightHours> all =
                known.values().stream().map(hours -> hours.within(covered)).toList();
        return new CoveredSeasons(
                all.stream().filter(hours -> !hours.slots().isEmpty()).toList(),
                all.stream()
                        .filter(hours -> hours.slots().isEmpty())
                        .map(TightHours::season)
                        .toList(),
                used);
    }

    List<Notice> notices() {
        Stream<Notice> none =
                leftOut.stream().map(season -> inPart(season, "left out, with no outage data in its tight hours."));
        Stream<Notice> some = seasons.stream()
                .filter(TightHours::isPart)
                .map(hours -> inPart(
                        hours.season(),
                        "it is measured on " + hours.months().size() + " of its months, from "
                                + Text.month(hours.months().first()) + " to "
                                + Text.month(hours.months().last()) + "."));
        return Stream.concat(none, some).toList();
    }

    private static Notice inPart(Season season, String fact) {
        return NoticeKind.SEASON_IN_PART
                .about(season.subject(), fact)
                .offering(RuleKeys.UCAP_OUTAGE_SPAN.toChange("If the outage data covers more"));
    }
}
