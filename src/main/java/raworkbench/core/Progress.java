package raworkbench.core;

/** Hears how long work is going. It cancels the work by throwing {@link java.util.concurrent.CancellationException}. */
@FunctionalInterface
public interface Progress {
    double UNKNOWN = -1;
    Progress NONE = (doing, share) -> {};

    /** Reports what is being done, and the share done from 0 to 1 or {@link #UNKNOWN}. */
    void report(String doing, double share);
}
