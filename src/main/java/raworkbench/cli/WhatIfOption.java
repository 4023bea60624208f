package raworkbench.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.raaim.edit.Edit;

/** {@code --what-if}. */
final class WhatIfOption {
    private final Arg<Boolean> flag;

    WhatIfOption(CommandSpec command) {
        flag = Arg.flag(command, "--what-if", 14, "Apply the what-if edits made to the case in the window.");
    }

    boolean isGiven() {
        return flag.or(false);
    }

    /** The study's cache, with the case's edits if they were asked for. */
    StudyCache cache(Cli cli, InputOptions.LoadedInput loaded) {
        List<Edit> edits = flag.or(false) ? loaded.saved().edits() : List.of();
        if (flag.or(false) && edits.isEmpty()) {
            cli.notice(NoticeKind.WHAT_IF_LEFT_OUT.of(
                    "0 what-if edits applied. They are made to a case in the window, and read with --case."));
        }
        return new StudyCache(loaded.study().withEdits(edits));
    }

    /** Whether a result from this cache includes the case's edits. */
    static List<Notice> notices(StudyCache cache, Selection selection, InputOptions.LoadedInput loaded) {
        return WhatIfNotices.of(cache, selection, loaded.saved().edits());
    }
}
