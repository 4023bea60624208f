package raworkbench.core;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user can do about a notice or a refusal. The window makes it a button, and the command line an option. */
public sealed interface Remedy {
    /** Something to do outside the program, such as to a file. It is a whole sentence. */
    record Advice(String words) implements Remedy {}

    /**
     * Sets a rule.
     *
     * @param when the start of a sentence that says when to, such as "If the bids are complete"
     * @param value empty if the user must choose it
     * @param month the one month to set it for, or null for all
     */
    record SetRule(
            String when,
            String label,
            String key,
            String value,
            @Nullable YearMonth month) implements Remedy {}

    /**
     * One answer to a question about input.
     *
     * @param about the column, word, ID or file that is asked about, or empty
     */
    record Answer(String question, String about, String choice, String label) implements Remedy {
        /** The name that it is kept under. */
        public String key() {
            return about.isEmpty() ? question : question + ":" + about;
        }
    }

    record GiveTable(String table) implements Remedy {}

    /** Narrows the work to one resource or month, such as these. The window has always picked them already. */
    record Pick(List<String> resourceIds, @Nullable YearMonth month) implements Remedy {}

    /** Gives one of an operation's params, or another value of it. */
    record SetParam(String name) implements Remedy {}

    enum Action implements Remedy {
        REPLACE,
        NEXT_EXPORT,
        REIMPORT,
        MAP_COLUMNS,
        NAME_ONE_MAPPING,
        NAME_THE_TABLE,
        NAME_THE_SHEET,
        GIVE_SENDER,
        OPEN_CASE_FILE,
        RESTORE_BACKUP,
        USE_ANOTHER_STORE,
        APPLY_WHAT_IF,
        SEE_CORRECTIONS,
        SEE_RULES,
        SEE_ASSUMPTIONS,
        SEE_DAYS
    }
}
