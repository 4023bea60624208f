package raworkbench.app.statement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.catalog.Tables;

/** Finds the lines of a resource's month that a user means, and notes or files a dispute on them. */
public final class ReviewedLines {
    /** What the user has given of a dispute. A part that is null stays as it is, or takes its default. */
    public record Details(
            @Nullable String caseNumber,
            @Nullable LocalDate filed,
            @Nullable Money claimed,
            @Nullable Money billed) {}

    private final Saved saved;
    private final List<StatementLine> statement;
    private final Map<LineKey, Finding> findings = new TreeMap<>();
    private final List<LineKey> keys;

    /** A line that a later version has dropped is still found if it has a review. {@code product} may be empty. */
    public ReviewedLines(
            OpenedCase opened,
            String resourceId,
            YearMonth month,
            String product,
            @Nullable ChargeCode code,
            Progress progress) {
        saved = opened.saved();
        statement = opened.study().records().of(Tables.STATEMENT);
        List<LineKey> reviewed = saved.reviews().keySet().stream()
                .filter(key ->
                        key.resourceId().equals(resourceId) && key.month().equals(month))
                .toList();
        if (reviewed.isEmpty()
                || statement.stream().anyMatch(line -> line.key().month().equals(month))) {
            CheckedStatement.of(
                            new StudyCache(opened.study()), new Selection(Set.of(resourceId), Set.of(month)), progress)
                    .findings()
                    .forEach(finding -> findings.put(finding.key(), finding));
        }
        Set<LineKey> all = new TreeSet<>(findings.keySet());
        all.addAll(reviewed);
        // A total may once have been noted under the name that the statement gave it.
        keys = all.stream()
                .filter(key -> findings.containsKey(key)
                        || !key.product().equals(Product.COMBINED.id())
                        || !all.contains(key.ofProduct(LineKey.TOTAL)))
                .filter(key -> code == null || key.code() == code)
                .filter(key -> product.isEmpty()
                        || key.product().equalsIgnoreCase(product)
                        || (key.coversAllProducts() && product.equalsIgnoreCase(Product.COMBINED.id())))
                .toList();
        if (keys.isEmpty()) {
            throw new BadInputException("The check of " + month + " has no such line for " + resourceId + ".");
        }
    }

    /** Every line's review with this status. One that differs and becomes disputed is filed on that day, so that its recovery is known. */
    public Map<LineKey, Review> noted(Review.Status status, @Nullable String note, LocalDate day) {
        Map<LineKey, Review> noted = new TreeMap<>();
        for (LineKey key : keys) {
            Review review = saved.review(key);
            boolean files = status == Review.Status.DISPUTED
                    && !review.isInDispute()
                    && review.filing() == null
                    && differs(key);
            noted.put(
                    key,
                    (files
                                    ? review.withFiling(Filing.of(
                                            key,
                                            "",
                                            day,
                                            requireNonNull(findings.get(key)).difference(),
                                            statement))
                                    : review.withStatus(status, day))
                            .withNote(requireNonNullElse(note, review.note())));
        }
        return noted;
    }

    /** The line that a dispute is about: the one that has a dispute, or else the one that differs. A total stands for its products. */
    public LineKey disputed() {
        List<LineKey> meant = Stream.<Predicate<LineKey>>of(
                        key -> saved.review(key).filing() != null
                                || saved.review(key).isInDispute(),
                        this::differs,
                        key -> true)
                .map(test -> keys.stream().filter(test).toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow();
        List<LineKey> counted = meant.stream()
                .filter(key -> key.coversAllProducts() || !meant.contains(key.ofProduct(LineKey.TOTAL)))
                .toList();
        if (counted.size() > 1) {
            throw new BadInputException("A dispute is about one line, and this could be "
                    + counted.stream()
                            .map(key -> (key.product() + " " + key.code()).strip())
                            .collect(joining(" or ")) + ". Name its charge code or product.");
        }
        return counted.get(0);
    }

    /** The line's review with its dispute filed, or with the details of its filing put right. */
    public Review filed(LineKey key, Details given, LocalDate today) {
        Review review = saved.review(key);
        Filing before = review.filing();
        LocalDate day = requireNonNullElse(given.filed(), before == null ? today : before.filed());
        if (day.isBefore(key.month().atDay(1))) {
            throw new BadInputException(
                    "A dispute of " + Text.month(key.month()) + " cannot have been filed on " + Text.date(day) + ".");
        }
        // What was billed goes by the date filed, so it is found again only if that moves.
        Filing known = before != null && before.filed().equals(day)
                ? before
                : Filing.of(key, before == null ? "" : before.caseNumber(), day, Money.ZERO, statement);
        Money billed = requireNonNullElse(given.billed(), known.billed());
        Money claimed = given.claimed() != null
                ? given.claimed()
                : before != null ? before.claimed() : billed.minus(computed(key));
        if (claimed.isZero()) {
            throw new BadInputException(
                    key
                            + " has no difference to claim. Give the amount that is claimed, or the day on which it was filed.");
        }
        return review.withFiling(new Filing(
                requireNonNullElse(given.caseNumber(), known.caseNumber()).strip(),
                day,
                claimed,
                billed,
                known.billedInAll().plus(billed.minus(known.billed()))));
    }

    private boolean differs(LineKey key) {
        return findings.containsKey(key) && !findings.get(key).difference().isZero();
    }

    private Money computed(LineKey key) {
        Finding finding = findings.get(key);
        if (finding != null && finding.isUnchecked()) {
            throw new BadInputException("No rate is known for " + key + ", so give the amount that is claimed.");
        }
        return finding == null ? Money.ZERO : Money.orZero(finding.computed());
    }
}
