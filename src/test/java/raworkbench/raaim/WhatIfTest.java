package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.raaim.edit.SetValue;
import raworkbench.support.FileTest;

/** An edit must give what the same change to the records would. */
class WhatIfTest extends FileTest {
    private static final String SHOWN = "R,generic,2024-07-01,2024-07-31,80\nR,flex1,2024-07-01,2024-07-31,30\n";
    private static final String OUTAGES =
            "resource_id,start,end,curtailment_mw,type\nR,2024-07-08 00:00,2024-07-13 00:00,35,planned\n";
    private static final LocalDate TENTH = LocalDate.of(2024, 7, 10);
    private static final Extent WEEK = Extent.ofDays("R", TENTH, TENTH.plusDays(6));

    private Assessor load(String shown, String outages) {
        List<Path> files = List.of(showings(shown), file(outages), file("resource_id,pmax_mw\nR,100"));
        return new StudyCache(ReadFiles.read(files, List.of(), Progress.NONE))
                .assess()
                .assessor();
    }

    private Assessment assess(String shown, String outages) {
        return load(shown, outages).assess("R", YearMonth.from(TENTH));
    }

    private void assertSame(Edit edit, Assessment expected) {
        WhatIf whatIf = WhatIf.of(load(SHOWN, OUTAGES), assess(SHOWN, OUTAGES), List.of(edit));
        assertThat(whatIf.current().dayLines())
                .isEqualTo(expected.dayLines())
                .isNotEqualTo(whatIf.imported().dayLines());
    }

    @Test
    void aLargerShowingIsExemptedAgain() {
        assertSame(
                new SetValue(WEEK, Quantity.GENERIC, Mw.of(95)),
                assess(SHOWN + "R,generic,2024-07-10,2024-07-16,15", OUTAGES));
    }

    @Test
    void anExemptOutageAddsToThoseThereAre() {
        assertSame(
                new OutageEdit.Add(WEEK, Mw.of(40), true),
                assess(SHOWN, OUTAGES + "R,2024-07-10 00:00,2024-07-17 00:00,40,planned"));
    }

    @Test
    void aForcedOutageLowersTheLimitOnly() {
        String known = OUTAGES.replace("type", "type,exempt") + "R,2024-07-10 00:00,2024-07-17 00:00,40,planned,no";
        assertSame(new OutageEdit.Add(WEEK, Mw.of(40), false), assess(SHOWN, known));
    }

    @Test
    void removingOutagesRestoresTheObligation() {
        assertSame(new OutageEdit.Clear(WEEK, false), assess(SHOWN, OUTAGES.replace("07-13", "07-10")));
    }

    @Test
    void losingTheHeadroomIsFreeAndAnyMoreIsNot() {
        // 100 MW on 22 days: 5.5 % of 2,200 MW-days is 121, or 60.5 MW for two days.
        Assessor records = load("R,generic,2024-07-01,2024-07-31,100", "resource_id,start,end,curtailment_mw\n");
        Assessment month = records.assess("R", YearMonth.from(TENTH));
        assertThat(month.lines().get(0).headroom()).isCloseTo(121, within(1e-9));
        DoubleFunction<Money> charge = mw -> WhatIf.of(
                        records,
                        month,
                        List.of(new OutageEdit.Add(WEEK.between(TENTH, TENTH.plusDays(1)), Mw.of(mw), false)))
                .current()
                .charge();
        assertThat(charge.apply(60.5)).isEqualTo(Money.ZERO);
        // 0.022 MW-days more ÷ 22 days × $4,404.
        assertThat(charge.apply(60.511)).isEqualTo(new Money(440));
    }
}
