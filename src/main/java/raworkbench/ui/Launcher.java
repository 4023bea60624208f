package raworkbench.ui;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

public final class Launcher {
    private Launcher() {}

    public static void open(@Nullable Path store) {}
}
