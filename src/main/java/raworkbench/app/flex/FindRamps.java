package raworkbench.app.flex;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.load.ForecastLoad;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;

/** {@code flex ramps}: the largest rises in net load over three hours. */
public final class FindRamps extends Operation {
    private enum Period {
        MONTH,
        DAY
    }

    // This is a param and not two levels, because the warnings are about the ramps that are listed.
    private static final Param<Period> BY =
            Param.choice("by", "Period", "Each month's largest, or each day's.", Period.class);
    private static final Param<Integer> TOP = Param.whole(
            "top", "Days a month", "Each month's N largest daily ramps, the largest first.", "", 1, Integer.MAX_VALUE);

    public FindRamps() {
        super(Signature.of("flex ramps", "Ramps", "The largest rise in net load over three hours.")
                .giving(RampsView.RAMPS)
                .with(SharedOption.MONTH, SharedOption.DAY)
                .taking(BY, TOP));
    }

    @Override
    public Outcome run(Request request) {
        Ramps ramps = request.cache().ramps().orRefuse();
        request.selection().requireMonthsAmong(ramps.months(), "net load");
        int most = request.find(TOP).orElse(request.get(BY) == Period.DAY ? Integer.MAX_VALUE : 1);
        List<Ramp> listed = ramps.months().stream()
                .filter(request.selection()::has)
                .flatMap(month -> request.find(EXPLAINED_DAY)
                        .map(day -> Stream.of(rampOn(day.apply(month), ramps)))
                        .orElseGet(() -> ramps.ranked(month).stream().limit(most)))
                .sorted(request.find(TOP).isPresent() ? comparing(Ramp::month) : comparing(Ramp::date))
                .toList();
        List<Notice> notices = new ArrayList<>(ramps.notices(listed, request.selection()::has));
        listed.forEach(ramp -> notices.addAll(ForecastLoad.marking(
                Ramps.gapsIn(ramp.month()).called(Text.month(ramp.month())),
                request.study().notices())));
        return RampsView.of(
                listed, most < Integer.MAX_VALUE && request.find(EXPLAINED_DAY).isEmpty(), ramps, notices);
    }

    private static Ramp rampOn(LocalDate day, Ramps ramps) {
        return ramps.on(day).orElseThrow(() -> new BadInputException("There is no net-load ramp on " + day + "."));
    }
}
