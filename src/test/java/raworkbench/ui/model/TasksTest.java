package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import raworkbench.core.BadInputException;
import raworkbench.ui.model.task.Tasks;

class TasksTest extends ModelTest {
    private final List<String> results = new ArrayList<>();

    @Test
    void workRunsInOrderOffTheWindowsThreadAndResultsComeBackOnIt() {
        Thread window = Thread.currentThread();
        for (String name : List.of("first", "second")) {
            workspace.tasks().run(name, progress -> Thread.currentThread(), worker -> {
                assertThat(worker).isNotSameAs(window);
                assertThat(Thread.currentThread()).isSameAs(window);
                results.add(name);
            });
        }
        assertThat(workspace.tasks().status().busy()).isTrue();
        finishWork();
        assertThat(results).containsExactly("first", "second");
    }

    @Test
    void aFailureNamesTheWorkAndDoesNotStopTheNext() {
        workspace.tasks().run("Importing", progress -> {
            throw new BadInputException("Line 3 is wrong.");
        });
        workspace.tasks().run("Saving", progress -> "Saved");
        finishWork();
        assertThat(failures).containsExactly(new Tasks.Failure("Importing", "Line 3 is wrong."));
        assertThat(workspace.tasks().status().text()).isEqualTo("Saved");
    }

    @Test
    void cancellingStopsWorkAtItsNextReportButKeepsTheSaves() {
        CompletableFuture<String> cancelled = new CompletableFuture<>();
        workspace
                .tasks()
                .run(
                        "Settling",
                        progress -> {
                            progress.report(cancelled.join(), 0.5);
                            return "settled";
                        },
                        results::add);
        workspace.tasks().save(() -> results.add("saved"));
        workspace.tasks().cancel();
        cancelled.complete("Still settling");
        finishWork();
        assertThat(workspace.tasks().status().text()).isEqualTo("Cancelled.");
        workspace.tasks().close();
        assertThat(results).containsExactly("saved");
        assertThat(failures).isEmpty();
    }
}
