package raworkbench.app.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.RaaimOperation;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.policy.Flag;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code raaim screen}: patterns in a fleet that a monitor may want to review. */
public final class ScreenFleet extends RaaimOperation {
    private static final Param<Double> TOKEN = Param.number(
            "token-pct",
            "Token, % of generic",
            "A flexible showing this small beside the generic one is a token.",
            "5",
            0,
            100);
    private static final Param<Integer> WITHIN = Param.whole(
            "within-days",
            "Around an outage, days",
            "How near to an outage's start a flexible showing must begin.",
            "3",
            0,
            31);

    private record Screened(List<Flag> flags, List<Notice> notices) {}

    private static final DetailLevel PATTERN = new DetailLevel("pattern", "To review");

    public ScreenFleet() {
        super("raaim screen", "Fleet screen", "Patterns to review. None is evidence of intent.", List.of(PATTERN));
    }

    @Override
    public List<Param<?>> params() {
        return List.of(TOKEN, WITHIN);
    }

    @Override
    public Outcome run(Request request) {
        Assess assess = request.assess();
        double token = request.get(TOKEN) / 100;
        int within = request.get(WITHIN);
        List<Screened> all = request.progress().map("Screening", assess.selected(request.selection()), key -> {
            Assessment month = assess.one(key);
            List<Flag> flags = Flag.screen(assess.assessor(), month, token, within);
            return new Screened(flags, flags.isEmpty() ? List.of() : Caveats.of(month));
        });
        List<Flag> flags = all.stream().flatMap(each -> each.flags().stream()).toList();
        List<Notice> notices = new ArrayList<>(
                List.of(
                        Notice.note(
                                "patterns",
                                "These are patterns to review. Each can have an ordinary business reason, and none is evidence of intent.")));
        all.forEach(each -> notices.addAll(each.notices()));
        Function<Flag, String> name = flag -> flag.resourceId() + ", " + Text.shortMonth(flag.month());
        ResultTable.Builder<Flag> columns = ResultTable.<Flag>of("patterns")
                .text("resource_id", "Resource", Flag::resourceId)
                .text("month", "Month", Flag::month)
                .text(
                        "pattern",
                        "Pattern",
                        flag -> new Named(
                                flag.kind().name().toLowerCase(Locale.ROOT),
                                flag.kind().title()))
                .usd("at_stake_usd", "At stake ($)", flag -> flag.atStake().value())
                .text("detail", "Detail", Flag::detail)
                .exportOnly();
        OutcomeTable<Flag> level = new OutcomeTable<>(PATTERN, flags, columns)
                .whenEmpty("No resource shows any of the patterns.")
                .largestFirst(flag -> flag.atStake().value())
                .explained(flag -> name.apply(flag) + ": " + flag.kind().title(), flag -> List.of(flag.atStake()))
                .pictured(picked -> List.of(Picture.ranking(
                        picked.kind().title(),
                        picked.atStake().title() + ", $",
                        flags.stream()
                                .filter(flag -> flag.kind() == picked.kind())
                                .toList(),
                        picked,
                        name,
                        flag -> flag.atStake().value(),
                        (bars, shown) -> bars.stacked(
                                "At stake",
                                Hue.BLUE,
                                Bars.values(shown, flag -> flag.atStake().value())))))
                .linked(flag -> List.of(new Link.ToMonth(
                        "Open month", flag.resourceId(), flag.month(), flag.day(), flag.product(), List.of())));
        return new Outcome(
                Arrays.stream(Flag.Kind.values())
                        .map(kind -> Outcome.Stat.count(
                                kind.title(),
                                flags.stream()
                                        .filter(flag -> flag.kind() == kind)
                                        .count()))
                        .toList(),
                List.of(level),
                notices);
    }
}
