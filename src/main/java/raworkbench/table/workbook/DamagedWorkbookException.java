package raworkbench.table.workbook;

import java.io.IOException;

/** The library reports damage with whatever exception comes up. This one stands for them all. */
public final class DamagedWorkbookException extends IOException {
    static final String ADVICE =
            "the workbook is damaged, or holds XML that is not allowed. Get a new copy, or open it and save it again";

    private static final long serialVersionUID = 1L;

    public DamagedWorkbookException(Exception cause) {
        super(ADVICE, cause);
    }
}
