package raworkbench.core;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, when it is first asked for. Thread-safe. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> work;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> work) {
        this.work = work;
    }

    /** Two threads may both do the work, but both get the same value. */
    @Override
    public T get() {
        T known = value;
        return known != null ? known : keep(work.get());
    }

    private synchronized T keep(T made) {
        T known = value;
        if (known == null) {
            value = made;
            return made;
        }
        return known;
    }
}
