package raworkbench.tools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import raworkbench.Main;

/** Starts the program, or an empty window, and prints when things have been laid out. */
public final class WindowWatch {
    private static long started;

    private WindowWatch() {}

    /** Made by JavaFX. */
    public static final class Empty extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new StackPane(new Label("Empty")), 1440, 890));
            stage.getScene().getRoot().setId("empty");
            stage.show();
        }
    }

    public static void main(String[] args) {
        started = Long.parseLong(args[2]);
        Thread watcher = new Thread(() -> {
            watch(args[0]);
            Runtime.getRuntime().halt(0);
        });
        watcher.start();
        if (args[0].equals("empty")) {
            Application.launch(Empty.class);
        } else {
            Main.main(new String[] {"--db", args[1]});
        }
    }

    private static void watch(String what) {
        if (what.equals("empty")) {
            print("an empty window", until("#empty"));
            return;
        }
        double frame = until("#import");
        double month = until("#card-generic");
        if (what.equals("start")) {
            print("the window, with its controls", frame);
            print("the window, with the last case's month", month);
            return;
        }
        Platform.runLater(() -> ((Button) find("#page-market")).fire());
        List<Double> waits = new ArrayList<>();
        for (boolean done = false; !done; ) {
            long asked = System.nanoTime();
            done = shows("#stat-charges");
            waits.add((System.nanoTime() - asked) / 1e9);
        }
        System.out.println("while 2,000 resources are settled, the window's slowest answer: "
                + Math.round(1000 * Collections.max(waits.subList(0, waits.size() - 2)))
                + " ms; on showing the result: "
                + Math.round(1000 * Collections.max(waits.subList(waits.size() - 2, waits.size()))) + " ms");
    }

    private static void print(String what, double seconds) {
        System.out.println(what + "=" + seconds);
    }

    private static double until(String selector) {
        while (!shows(selector)) {
            Thread.onSpinWait();
        }
        return (System.currentTimeMillis() - started) / 1000.0;
    }

    /** Asks the window's thread, after a short pause. */
    private static boolean shows(String selector) {
        LockSupport.parkNanos(10_000_000);
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        try {
            Platform.runLater(() -> answer.complete(
                    find(selector) != null && find(selector).getLayoutBounds().getWidth() > 0));
        } catch (IllegalStateException notStarted) {
            return false;
        }
        return answer.join();
    }

    private static Node find(String selector) {
        return Window.getWindows().isEmpty()
                ? null
                : Window.getWindows().get(0).getScene().lookup(selector);
    }
}
