package raworkbench.core.load;

import java.util.List;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;

/** A forecast that stands in for load is only a note when it is read, since most results do not use load. Those that do are marked. */
public final class ForecastLoad {
    private ForecastLoad() {}

    /** The marks on a figure that is made from the net load of its days, given what was said of the input. */
    public static List<Notice> marking(Subject figure, List<Notice> said) {
        return said.stream()
                .filter(notice -> notice.kind() == NoticeKind.LOAD_IS_FORECAST
                        && notice.subject().overlaps(figure))
                .map(notice -> NoticeKind.FROM_FORECAST_LOAD.about(figure, "some of its net load is a forecast."))
                .limit(1)
                .toList();
    }
}
