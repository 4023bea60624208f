package raworkbench.app.charges;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopSettlement;
import raworkbench.backstop.Side;
import raworkbench.input.Records;
import raworkbench.input.own.BackstopTables;

/** {@code backstop allocate} and {@code backstop pay}: the short LSEs' side, and the suppliers'. */
public final class SettleBackstop extends Operation {

    private final Side side;

    public SettleBackstop(Side side) {
        super(Signature.of(
                        side == Side.CHARGE ? "backstop allocate" : "backstop pay",
                        side == Side.CHARGE ? "Backstop charges" : "Backstop payments",
                        side == Side.CHARGE
                                ? "Charge code 7887, for the short LSEs."
                                : "Charge code 7886, for the suppliers.")
                .giving(BackstopView.levels(side))
                .with(SharedOption.MONTH)
                .picked(WindowHints.byMonth(SettleBackstop::months)));
        this.side = side;
    }

    @Override
    public Outcome run(Request request) {
        return new BackstopView(settle(request), side).outcome();
    }

    static List<YearMonth> months(StudyCache cache) {
        Records records = cache.study().records();
        return Stream.concat(
                        records.of(BackstopTables.BACKSTOP).stream().map(BackstopDay::month),
                        records.of(BackstopTables.ADJUSTMENTS).stream().map(each -> YearMonth.from(each.date())))
                .distinct()
                .sorted()
                .toList();
    }

    static BackstopSettlement settle(Request request) {
        request.required(BackstopTables.BACKSTOP);
        request.selection().requireMonthsAmong(months(request.cache()), "backstop");
        return settle(request.study(), request.selection());
    }

    static BackstopSettlement settle(Study study, Selection selection) {
        List<BackstopDay> days = study.records().of(BackstopTables.BACKSTOP);
        List<Adjustment> adjustments = study.records().of(BackstopTables.ADJUSTMENTS);
        return BackstopSettlement.of(
                days.stream().filter(day -> selection.has(day.month())).toList(),
                adjustments.stream()
                        .filter(each -> selection.has(YearMonth.from(each.date())))
                        .toList(),
                study.rulebook());
    }
}
