package raworkbench.ui.model;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import raworkbench.app.cases.Cases;
import raworkbench.app.importing.ImportChanges;
import raworkbench.app.importing.Incoming;
import raworkbench.core.Answers;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.support.FileTest;
import raworkbench.ui.model.assistant.ImportAssistant;
import raworkbench.ui.model.task.Tasks;

/** A workspace on a new store, with the test's own thread in place of the window's. */
abstract class ModelTest extends FileTest {
    static final YearMonth APRIL = YearMonth.of(2018, 4);
    static final YearMonth MAY = YearMonth.of(2018, 5);
    static final LocalDate DAY_OUT = APRIL.atDay(10);
    static final LocalDate DAY_HALF_OUT = APRIL.atDay(11);

    /** Of April's 21 assessment days it offers 19.5: 100 MW × (94.5 % − 19.5 ÷ 21) × $3,786. */
    static final Money SHORT_UNITS_CHARGE = new Money(621_986);

    final List<Tasks.Failure> failures = new ArrayList<>();
    /** What imports have asked of the user. */
    final List<Runnable> offers = new ArrayList<>();

    /** The refusals that had questions, each with what takes their answers. */
    final List<Map.Entry<Tasks.Failure, Consumer<Answers>>> asked = new ArrayList<>();

    final List<ImportAssistant> assistants = new ArrayList<>();
    Workspace workspace;
    CaseActions actions;

    private final BlockingQueue<Runnable> windowThread = new LinkedBlockingQueue<>();

    @BeforeEach
    void start() {
        workspace = new Workspace(
                new Cases(folder.resolve("store")),
                new Tasks(windowThread::add, failures::add),
                Clock.fixed(Pacific.startOf(LocalDate.of(2025, 8, 20)), Pacific.ZONE));
        actions = new CaseActions(workspace);
        workspace.start();
        finishWork();
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    void restart() {
        close();
        start();
    }

    /** Runs what background work hands to the window, until no work is left. */
    void finishWork() {
        try {
            while (!workspace.tasks().isIdle()) {
                Objects.requireNonNull(windowThread.poll(2, TimeUnit.MINUTES), "the work never ended")
                        .run();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Two made-up units that show 100 MW. SHORT loses a day and a half of April, and SOUND offers all of April and May. */
    void openTwoUnits() {
        StringBuilder hours =
                new StringBuilder("resource_id,trade_date,hour_ending,generic_mw,economic_mw,self_schedule_mw\n");
        for (LocalDate date :
                APRIL.atDay(1).datesUntil(MAY.plusMonths(1).atDay(1)).toList()) {
            hours.append(day("SOUND," + date, hour -> "100,0,100"));
            int offered = date.equals(DAY_OUT) ? 0 : date.equals(DAY_HALF_OUT) ? 50 : 100;
            if (YearMonth.from(date).equals(APRIL)) {
                hours.append(day("SHORT," + date, hour -> "100,0," + offered));
            }
        }
        importInto("Two units", file(hours.toString()), file("key,value\ngeneric.hours,14-18\n"));
    }

    void importInto(String caseName, Path... files) {
        bringIn(caseName, new Incoming.OnDisk(List.of(files)), false);
    }

    void bringIn(String caseName, Incoming incoming, boolean everySheet) {
        new ImportActions(workspace).importInto(caseName, incoming, everySheet, dialogs());
        finishWork();
    }

    ImportActions.ImportDialogs dialogs() {
        return new ImportActions.ImportDialogs() {
            @Override
            public void review(
                    ImportReview review, BiConsumer<Answers, List<ImportChanges.Lacked>> goOn, Runnable asNext) {
                Runnable agree = () -> goOn.accept(
                        review.assumed().stream().map(Answers::of).reduce(Answers.NONE, Answers::and), List.of());
                if (review.reasons().isEmpty()) {
                    agree.run();
                } else {
                    offers.add(agree);
                }
            }

            @Override
            public void ask(Tasks.Failure refusal, Consumer<Answers> goOn, @Nullable Runnable assist) {
                asked.add(Map.entry(refusal, goOn));
            }

            @Override
            public void offerAssistant(Tasks.Failure refusal, Runnable assist) {
                failures.add(refusal);
            }

            @Override
            public void assist(ImportAssistant assistant) {
                assistants.add(assistant);
                assistant.start(change -> {});
            }
        };
    }

    String caseName() {
        return workspace.loaded().orElseThrow().stored().name();
    }

    MonthModel month() {
        return MonthModel.of(workspace).orElseThrow();
    }

    Money genericCharge() {
        return month().whatIf().current().line(Product.GENERIC).orElseThrow().charge();
    }

    /** Offers all 100 MW in HE14 of the picked day. */
    void offerAllInHour14() {
        month().set(Quantity.SELF_SCHEDULE, 13, Market.BOTH, Mw.of(100));
    }
}
