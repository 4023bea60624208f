package raworkbench.ui.model;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.Assess;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;

/** What the Month page's charge would be if its assumptions were wrong. It takes several assessments, so it is worked out in the background. */
public final class MonthDoubts {
    private record Asked(StudyCache cache, Assess.Key key) {}

    private record Found(Assess.Key key, List<Notice> assumptions, Assessment ifNothingOffered) {}

    private final Workspace workspace;
    private volatile @Nullable Asked asked;
    private @Nullable Found found;

    public MonthDoubts(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Starts the work, unless it was last done for this month. The workspace changes when it is done. */
    public void follow(MonthModel month) {
        Asked next = new Asked(month.loaded().cache(), month.key());
        if (next.equals(asked)) {
            return;
        }
        asked = next;
        // After an edit the last figures stay for a moment, so that the page does not jump.
        found = found != null && found.key().equals(next.key()) ? found : null;
        workspace
                .tasks()
                .aside(
                        () -> Optional.of(next)
                                .filter(wanted -> wanted.equals(asked))
                                .map(MonthDoubts::find),
                        result -> {
                            if (next.equals(asked) && result.isPresent()) {
                                found = result.get();
                                workspace.changed();
                            }
                        });
    }

    private static Found find(Asked asked) {
        Assess assess = asked.cache().assess();
        return new Found(asked.key(), assess.assumptions(asked.key()), assess.ifNothingOffered(asked.key()));
    }

    /** The charge if nothing was offered where no bids are loaded. It is empty until that is worked out. */
    public Optional<Money> ifNothingOffered(Product product) {
        return Optional.ofNullable(found).map(each -> each.ifNothingOffered().charge(product));
    }

    /** The month's notices, and the assumed rules that move its charge. They leave out its name, which the page gives. */
    public List<Notice> notices(MonthModel month) {
        List<Notice> own = month.notices();
        Set<NoticeKind> ofPicked = own.stream()
                .filter(notice ->
                        notice.subject().product().equals(month.product().id()))
                .map(Notice::kind)
                .collect(toSet());
        return Stream.concat(
                        own.stream()
                                .filter(notice -> notice.kind() != NoticeKind.ASSUMPTIONS_NOT_TRIED)
                                // What is said of both products is said of the picked one.
                                .filter(notice -> !ofPicked.contains(notice.kind())
                                        || notice.subject()
                                                .product()
                                                .equals(month.product().id()))
                                .map(notice -> priced(notice, month)),
                        Stream.ofNullable(found).flatMap(each -> each.assumptions().stream()))
                .map(notice -> unnamed(notice, month.key().resourceId()))
                .toList();
    }

    /** Assumed days are ranked among the assumed rules by what they could cost. */
    private Notice priced(Notice notice, MonthModel month) {
        if (found == null
                || (notice.kind() != NoticeKind.DAYS_ASSUMED && notice.kind() != NoticeKind.LAST_DAYS_ASSUMED)) {
            return notice;
        }
        String product = notice.subject().product();
        Function<Assessment, Money> charge =
                product.isEmpty() ? Assessment::charge : each -> each.charge(Product.named(product));
        return notice.worth(charge.apply(found.ifNothingOffered())
                .minus(charge.apply(month.whatIf().current())));
    }

    private static Notice unnamed(Notice notice, String resourceId) {
        Subject subject = notice.subject();
        if (notice.isQuestion() || !subject.resourceId().equals(resourceId)) {
            return notice;
        }
        return new Notice(
                notice.kind(),
                notice.level(),
                subject.called(Text.capitalized(subject.product())),
                subject.product().isEmpty() ? Text.capitalized(notice.fact()) : notice.fact(),
                notice.remedies(),
                notice.effect());
    }
}
