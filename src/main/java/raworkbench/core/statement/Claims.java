package raworkbench.core.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Joins a statement's findings to what the user has made of them. A filed dispute is kept whatever becomes of its line. */
public final class Claims {

    private final Function<LineKey, Review> reviews;
    private final Map<YearMonth, List<StatementLine>> statement;
    private final List<Claim> all = new ArrayList<>();
    private final Map<LineKey, Claim> byLine = new HashMap<>();

    /**
     * @param reviewed the keys that have a review
     * @param statement every version's lines
     */
    public Claims(
            List<Finding> findings,
            Collection<LineKey> reviewed,
            Function<LineKey, Review> reviews,
            List<StatementLine> statement) {
        this.reviews = reviews;
        this.statement = statement.stream()
                .collect(Collectors.groupingBy(line -> line.key().month()));
        Map<LineKey, List<Finding>> alike =
                findings.stream().collect(Collectors.groupingBy(finding -> total(finding.key())));
        reviewed.stream()
                .filter(key ->
                        reviews.apply(key).isInDispute() || reviews.apply(key).filing() != null)
                .sorted()
                .forEach(key -> add(key, about(key, alike.getOrDefault(total(key), List.of()))));
        for (Finding finding : findings) {
            LineKey key = finding.key();
            boolean inTotal = !key.coversAllProducts()
                    && alike.getOrDefault(total(key), List.of()).stream()
                            .anyMatch(other -> other.key().coversAllProducts() && other.isProblem());
            if (finding.isProblem() && !byLine.containsKey(key) && !inTotal) {
                add(key, List.of(finding));
            }
        }
    }

    private static LineKey total(LineKey key) {
        return key.ofProduct(LineKey.TOTAL);
    }

    /** A key's own line, or else those that have taken its place. */
    private static List<Finding> about(LineKey key, List<Finding> alike) {
        List<Finding> own = alike.stream()
                .filter(finding -> key.coversAllProducts()
                        ? finding.key().coversAllProducts()
                        : finding.key().equals(key))
                .toList();
        return own.isEmpty()
                ? alike.stream()
                        .filter(finding ->
                                key.coversAllProducts() || finding.key().coversAllProducts())
                        .toList()
                : own;
    }

    private void add(LineKey key, List<Finding> findings) {
        Review review = reviews.apply(key);
        Filing filing = review.filing();
        List<StatementLine> month = statement.getOrDefault(key.month(), List.of());
        // Two products' disputes that a later version totals have one recovery between them.
        boolean counted = findings.stream()
                .map(finding -> byLine.get(finding.key()))
                .anyMatch(other -> other != null && other.recovered() != null);
        Claim claim = new Claim(
                key,
                findings,
                reopened(review, findings, month),
                filing == null || month.isEmpty() || counted ? null : filing.recovered(key, month));
        all.add(claim);
        byLine.put(key, claim);
        findings.forEach(finding -> byLine.putIfAbsent(finding.key(), claim));
    }

    /** A closed line is open again once a later version changes it to an amount that differs. */
    private static Review reopened(Review review, List<Finding> findings, List<StatementLine> month) {
        if (!review.status().isClosed() || review.history().isEmpty()) {
            return review;
        }
        LocalDate closed =
                Collections.max(review.history().stream().map(Review.Dated::day).toList());
        for (Finding finding : findings) {
            StatementLine line = finding.stated();
            LocalDate published = line == null ? null : line.published();
            if (finding.isProblem()
                    && published != null
                    && published.isAfter(closed)
                    && isRestated(finding, month, closed)) {
                return review.withStatus(Review.Status.OPEN, published);
            }
        }
        return review;
    }

    private static boolean isRestated(Finding finding, List<StatementLine> month, LocalDate since) {
        List<StatementLine> then = month.stream()
                .filter(line -> line.published() == null || !line.published().isAfter(since))
                .toList();
        return !then.isEmpty()
                && !Filing.billed(finding.key(), Versions.latest(then)).equals(finding.statement());
    }

    public List<Claim> inOrder(LocalDate today) {
        return all.stream().sorted(Claim.order(today)).toList();
    }

    /** The claim that a line has, or is part of. */
    public Optional<Claim> on(LineKey line) {
        return Optional.ofNullable(byLine.get(line));
    }

    public Review review(LineKey line) {
        return on(line).map(Claim::review).orElseGet(() -> reviews.apply(line));
    }
}
