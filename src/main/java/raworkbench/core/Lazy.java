package raworkbench.core;

import java.util.AbstractList;
import java.util.List;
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

    /** A list that is made when it is first read. */
    public static <T> List<T> list(Supplier<List<T>> work) {
        Supplier<List<T>> items = new Lazy<>(work);
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return items.get().get(index);
            }

            @Override
            public int size() {
                return items.get().size();
            }
        };
    }
}
