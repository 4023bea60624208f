package raworkbench.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import raworkbench.app.operation.Provenance;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.core.Notice;
import raworkbench.core.rules.Scenario;

/** What a saved chart says of the page that it came from. */
public final class ChartCaptions {
    private ChartCaptions() {}

    /** That of the page now showing. The words may be asked for on any thread. */
    public static Supplier<String> of(Workspace workspace) {
        Position at = workspace.position();
        Optional<Provenance> shown =
                workspace.shownRun().filter(run -> at.operation().isPresent()).flatMap(OperationRun::provenance);
        if (shown.isPresent()) {
            return shown.get()::caption;
        }
        LoadedCase open = workspace.loaded().orElseThrow();
        String source = open.stored().name();
        Study study = open.study();
        List<Scenario> under = List.of(study.layers().scenario());
        if (at.page() == Page.NET_LOAD) {
            // These charts name their own day or months, and no what-if edit reaches them.
            List<Notice> notices = new NetLoadModel(workspace, open.ramps(), at).notices();
            return () -> Provenance.caption(source, study.withEdits(List.of()), Selection.ALL, under, notices);
        }
        Selection month = new Selection(Set.of(at.resource()), Set.of(at.month()));
        List<Notice> notices = MonthModel.of(workspace).map(MonthModel::notices).orElse(List.of());
        return () -> Provenance.caption(source, study, month, under, notices);
    }
}
