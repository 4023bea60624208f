package raworkbench.app.statement;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.check.PaymentRates;

/** The rates at which any result but a whole market's settlement works out a payment. */
public final class Payments {
    private Payments() {}

    /** It settles the market only if the month's statement has payments, and that can take a while. */
    public static PaymentRates of(StudyCache cache, YearMonth month, Progress progress) {
        return cache.remember(PaymentRates.class, month, () -> {
            Assess assess = cache.assess(new Selection(Set.of(), Set.of(month)));
            List<StatementLine> lines = Versions.latest(cache.study().records().of(Tables.STATEMENT).stream()
                    .filter(line -> line.key().month().equals(month))
                    .toList());
            boolean paid = lines.stream().anyMatch(line -> line.key().code() == ChargeCode.RAAIM_PAYMENT);
            return new PaymentRates(
                    assess.rulesFor(month),
                    paid
                            ? SettledMarket.through(month, cache, assess, progress)
                                    .settlement()
                                    .pools(month)
                            : List.of(),
                    lines);
        });
    }
}
