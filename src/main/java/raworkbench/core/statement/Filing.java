package raworkbench.core.statement;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import raworkbench.core.Money;

/**
 * A dispute of one line, as it was filed with CAISO.
 *
 * @param caseNumber empty until CAISO gives one
 * @param claimed statement − computed, unless the user claimed another amount
 * @param billed the line's amount when it was filed
 * @param billedInAll the same for all the resource's products, since a later version may give only their total
 */
public record Filing(String caseNumber, LocalDate filed, Money claimed, Money billed, Money billedInAll) {
    /** Takes what was billed from the versions that had been published by that day, or else from the first. */
    public static Filing of(
            LineKey key, String caseNumber, LocalDate filed, Money claimed, Collection<StatementLine> statement) {
        List<StatementLine> own =
                statement.stream().filter(line -> isSameMonth(line.key(), key)).toList();
        List<StatementLine> out = own.stream()
                .filter(line -> line.published() == null || !line.published().isAfter(filed))
                .toList();
        List<String> versions = Versions.names(own);
        List<StatementLine> then = Versions.latest(
                out.isEmpty()
                        ? own.stream()
                                .filter(line -> line.version().equals(versions.get(0)))
                                .toList()
                        : out);
        return new Filing(caseNumber, filed, claimed, billed(key, then), billed(key.ofProduct(LineKey.TOTAL), then));
    }

    /** With what was billed left as it is. */
    public Filing with(String number, LocalDate day, Money amount) {
        return new Filing(number, day, amount, billed, billedInAll);
    }

    /** What was billed when it was filed, less what the latest version bills. */
    public Money recovered(LineKey key, Collection<StatementLine> statement) {
        List<StatementLine> now = Versions.latest(
                statement.stream().filter(line -> isSameMonth(line.key(), key)).toList());
        return isOnlyTotalled(key, now)
                ? billedInAll.minus(billed(key.ofProduct(LineKey.TOTAL), now))
                : billed.minus(billed(key, now));
    }

    /** Whether these latest lines give a total for the key's resource, month and code, and no line for its product. */
    public static boolean isOnlyTotalled(LineKey key, Collection<StatementLine> latest) {
        List<LineKey> keys = latest.stream()
                .map(StatementLine::key)
                .filter(each -> isSameMonth(each, key) && each.code() == key.code())
                .toList();
        return !keys.contains(key) && keys.stream().anyMatch(LineKey::coversAllProducts);
    }

    /** What these latest lines bill for a key. A total is the stated one, or else the sum of the products. */
    public static Money billed(LineKey key, Collection<StatementLine> latest) {
        List<StatementLine> own = latest.stream()
                .filter(line -> isSameMonth(line.key(), key) && line.key().code() == key.code())
                .toList();
        if (!key.coversAllProducts()) {
            return Money.sum(own.stream().filter(line -> line.key().equals(key)).toList(), StatementLine::amount);
        }
        return own.stream()
                .filter(line -> line.key().coversAllProducts())
                .map(StatementLine::amount)
                .findFirst()
                .orElseGet(() -> Money.sum(own, StatementLine::amount));
    }

    private static boolean isSameMonth(LineKey one, LineKey other) {
        return one.resourceId().equals(other.resourceId()) && one.month().equals(other.month());
    }
}
