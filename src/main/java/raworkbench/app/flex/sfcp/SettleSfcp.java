package raworkbench.app.flex.sfcp;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.MonthRules;
import raworkbench.flex.Proposal;
import raworkbench.flex.sfcp.MonthPerformance;
import raworkbench.flex.sfcp.Offer;
import raworkbench.flex.sfcp.OfferedMonth;
import raworkbench.flex.sfcp.OutputForecast;
import raworkbench.flex.sfcp.SfcpExceptions;
import raworkbench.flex.sfcp.SfcpLine;
import raworkbench.flex.sfcp.SfcpSettlement;
import raworkbench.input.own.FlexTables;
import raworkbench.raaim.Footing;
import raworkbench.raaim.Hour;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.pool.OwnPool;

/** {@code flex sfcp}: the months that RAAIM assesses, under the 2013 proposal's three methods instead. */
public final class SettleSfcp extends Operation {
    private static final Param<MonthPerformance.Derate> DERATE = Param.choice(
                    "derate",
                    "Bucket method puts a derate on",
                    "Both buckets in proportion, the generic or the flexible one first, or whichever costs the coordinator least.",
                    MonthPerformance.Derate.class)
            .shownAs(value -> switch (value) {
                case "pro-rata" -> "Both, pro rata";
                case "choice" -> "The coordinator's choice";
                default -> Text.capitalized(value) + " first";
            });

    public SettleSfcp() {
        super(Signature.of("flex sfcp", "SFCP", "The 2013 incentive, by its three methods.")
                .giving(SfcpView.RESOURCES)
                .grouping(SfcpView.RESOURCES)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .taking(DERATE)
                .picked(WindowHints.FLEET_MONTH));
    }

    @Override
    public Outcome run(Request request) {
        Assess assess = request.assess();
        if (assess.months().isEmpty() || assess.keys(request.selection()).isEmpty()) {
            // This refuses, and says what is missing.
            assess.selected(request.selection());
        }
        List<Notice> notices =
                new ArrayList<>(List.of(Proposal.notice("This is the SFCP, with its technology windows,")));
        List<SfcpLine> all = assess.keys(request.selection()).stream()
                .map(Assess.Key::month)
                .distinct()
                .flatMap(month -> settle(request, month, notices).stream())
                .toList();
        boolean ownPool = notices.stream().anyMatch(notice -> notice.kind() == NoticeKind.OWN_POOL);
        return SfcpView.of(
                all.stream()
                        .filter(line -> request.selection().has(line.resourceId()))
                        .sorted(comparing(SfcpLine::resourceId).thenComparing(SfcpLine::month))
                        .toList(),
                ownPool
                        ? OwnPool.asIf(all.stream()
                                .map(SfcpLine::resourceId)
                                .distinct()
                                .count())
                        : "",
                notices.stream()
                        .filter(notice -> request.selection().has(notice.subject()))
                        .toList());
    }

    private static List<SfcpLine> settle(Request request, YearMonth month, List<Notice> notices) {
        SfcpExceptions exceptions = new SfcpExceptions(
                request.rules(month), request.assess().assessor().portfolio());
        Building building = new Building(
                exceptions, new RaaimRules(exceptions.forHours()), new RaaimRules(exceptions.forNotices()));
        Map<String, Map<Instant, Double>> forecasts = OutputForecast.hourly(request.records(FlexTables.FORECASTS));
        List<OfferedMonth> fleet = new ArrayList<>();
        for (Assess.Key key : request.assess().keys(new Selection(Set.of(), Set.of(month)))) {
            request.progress().report("Settling the SFCP for " + Text.month(month), Progress.UNKNOWN);
            Map<Instant, Double> forecast = forecasts.getOrDefault(key.resourceId(), Map.of());
            OfferedMonth offered = building.offered(exceptions.portfolio().get(key.resourceId()), notices);
            offered.lacking(forecast, exceptions.rules()).ifPresent(notices::add);
            if (!forecast.isEmpty() && !offered.traits().technology().isVariable()) {
                notices.add(NoticeKind.METHOD.about(
                        Subject.resource(key.resourceId()),
                        "its forecast is not used, since the resources table does not make it wind or solar."));
            }
            fleet.add(offered.within(forecast, exceptions.rules()));
        }
        SfcpSettlement settled = SfcpSettlement.of(
                fleet, request.get(DERATE), request.records(FlexTables.AVAILABILITY_HISTORY), exceptions.rules());
        notices.addAll(settled.notices());
        return settled.lines();
    }

    /** RAAIM's builder turns the records into hours, which the settlement then takes as plain offers. */
    private record Building(SfcpExceptions exceptions, RaaimRules forHours, RaaimRules forNotices) {
        OfferedMonth offered(ResourceRecords given, List<Notice> notices) {
            ResourceRecords records = exceptions.ruled(given);
            List<LocalDate> notCommitted = exceptions.notCommitted(records);
            ResourceMonth hours = MonthBuilder.build(exceptions.portfolio(), exceptions.inRealTime(records), forHours);
            List<OfferedMonth.Day> days = hours.days().stream()
                    .map(day -> {
                        LocalDate date = day.day().date();
                        boolean workday =
                                !forHours.hours(Capacity.GENERIC, date).isEmpty();
                        MarketDay realTime = notCommitted.contains(date)
                                ? SfcpExceptions.withBidsOf(day.dayAhead(), day.realTime())
                                : day.realTime();
                        return new OfferedMonth.Day(day.day(), workday, offers(day.dayAhead()), offers(realTime));
                    })
                    .toList();
            OfferedMonth offered = new OfferedMonth(
                    given.resourceId(), given.traits(), days, exceptions.keysFor(given), exceptions.steps(given));

            ResourceMonth built =
                    notCommitted.isEmpty() ? hours : MonthBuilder.build(exceptions.portfolio(), records, forNotices);
            Caveats.mark(
                            Subject.resource(given.resourceId(), forHours.month()),
                            footing(built, offered, exceptions.rules()),
                            built)
                    .ifPresent(notices::add);
            built.notices().stream()
                    .filter(notice -> offered.isFlexible()
                            || (notice.kind() != NoticeKind.DAYS_WITHOUT_BIDS
                                    && notice.kind() != NoticeKind.HOURS_WITHOUT_BIDS))
                    .forEach(notices::add);
            exceptions.notice(given).ifPresent(notices::add);
            return offered;
        }
    }

    /** The loaded days are RAAIM's, and the hours are the proposal's. */
    private static Footing footing(ResourceMonth built, OfferedMonth offered, MonthRules rules) {
        return Footing.of(
                built,
                (date, market) -> offered.wantsBids(
                        date, market, built.day(date).basis().notLoaded().getOrDefault(market, HourSet.NONE), rules),
                date -> (built.loading().daysWithoutRows().contains(date)
                        ? !offered.measuredOn(date, rules).isEmpty()
                        : Market.BOTH.stream()
                                .map(built.day(date)::in)
                                .anyMatch(hours -> hours != null
                                        && hours.given().count() < hours.day().hours()
                                        && Footing.lacks(hours, offered.measuredOn(date, rules)))));
    }

    private static List<Offer> offers(@Nullable MarketDay day) {
        return day == null
                ? List.of()
                : day.day()
                        .allHours()
                        .slots()
                        .mapToObj(slot -> offer(day, slot))
                        .toList();
    }

    private static Offer offer(MarketDay day, int slot) {
        Hour hour = Hour.assess(day, slot, day.day().allHours(), day.day().allHours(), false);
        return new Offer(
                Mw.value(day.get(Quantity.GENERIC, slot)),
                Mw.value(day.flexibleShown(slot)),
                Mw.value(hour.uncappedGeneric()),
                Mw.value(hour.flexibleObligation()),
                Mw.value(day.get(Quantity.ECONOMIC, slot) + day.get(Quantity.CHARGING, slot)),
                Mw.value(hour.economic() + hour.charging()),
                Mw.value(day.get(Quantity.LIMIT, slot)));
    }
}
