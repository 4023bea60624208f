package raworkbench.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.condition.OS;

/** What a test must do differently on Windows. */
public final class Windows {
    private Windows() {}

    /** A symbolic link to the target. Windows lets few users make one, so there it is the target's path in capitals. */
    public static Path linkOrCapitals(Path link, Path target) throws IOException {
        return OS.WINDOWS.isCurrentOs()
                ? Path.of(target.toString().toUpperCase(Locale.ROOT))
                : Files.createSymbolicLink(link, target);
    }

    /** H2 can leave a damaged file open until it is collected, and Windows cannot delete the test's folder before then. */
    public static void releaseDamagedStores() {
        if (OS.WINDOWS.isCurrentOs()) {
            System.gc();
            LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
        }
    }
}
