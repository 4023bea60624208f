package raworkbench.app.policy;

import java.util.ArrayList;
import java.util.List;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.screen.ScreenView;
import raworkbench.app.study.Assess;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.screen.ScreenedMonth;
import raworkbench.raaim.screen.ScreenedResource;

/** {@code raaim screen}: what each resource's showings and substitutions save, and the patterns in them. */
public final class ScreenFleet extends Operation {
    private static final Param<Double> TOKEN = Param.number(
            "token-pct",
            "Token, % of generic",
            "A flexible showing this small beside the generic one is a token.",
            "5",
            100);
    private static final Param<Integer> WITHIN = Param.whole(
            "within-days",
            "Around an outage, days",
            "How near to an outage's start a flexible showing must begin.",
            "3",
            0,
            31);

    private static final Notice NO_INTENT = NoticeKind.METHOD.of(
            "These are savings and patterns to review. Each can have an ordinary business reason, and none is evidence of intent.");
    private static final Notice AT_NQC = NoticeKind.CANNOT_SCREEN.of(
            "A showing at NQC is the plain baseline itself, so it can save nothing. The screen needs the real showings and substitutions.");

    private record Screened(ScreenedMonth month, List<Notice> notices) {}

    public ScreenFleet() {
        super(Signature.ofRaaim(
                        "raaim screen", "Fleet screen", "Savings against a plain showing. None is evidence of intent.")
                .giving(ScreenView.LEVELS)
                .grouping(ScreenView.RESOURCE, ScreenView.MONTH, ScreenView.PATTERN)
                .taking(TOKEN, WITHIN)
                .picked(WindowHints.FLEET_MONTH.reaching(WindowHints.Reach.MONTHS_AT_FIRST)));
    }

    @Override
    public Outcome run(Request request) {
        Assess assess = request.assess();
        if (assess.months().isEmpty()) {
            throw new BadInputException(NoticeKind.MISSING_TABLE
                    .of(
                            "The screen needs the showings that were really made, or an hourly table. An estimate at NQC cannot stand in for them.")
                    .offering(new Remedy.GiveTable("showings")));
        }
        ScreenedMonth.Thresholds thresholds =
                new ScreenedMonth.Thresholds(request.get(TOKEN) / 100, request.get(WITHIN));
        List<Assess.Key> keys = assess.selected(request.selection());
        List<Screened> all = request.progress().map("Screening", keys, key -> {
            Assessment month = assess.one(key);
            ScreenedMonth screened = ScreenedMonth.of(assess.assessor(), month, thresholds);
            return new Screened(
                    screened, screened.isOfInterest() ? screened.saving().caveats() : List.of());
        });
        List<Notice> notices = new ArrayList<>(List.of(NO_INTENT));
        boolean atNqc = Assess.monthsOf(keys).stream().anyMatch(assess::isAtNqc);
        if (atNqc) {
            notices.add(AT_NQC);
        }
        List<ScreenedMonth> months = all.stream().map(Screened::month).toList();
        notices.addAll(ScreenView.cautions(months));
        all.forEach(each -> notices.addAll(each.notices()));
        return new ScreenView(
                        ScreenedResource.of(months, assess.assessor().portfolio()),
                        atNqc ? "Nothing was found, but that clears nobody. " + AT_NQC.text() : "")
                .outcome(notices);
    }
}
