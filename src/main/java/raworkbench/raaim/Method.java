package raworkbench.raaim;

/** A way to turn a resource's hours into its monthly lines. */
@FunctionalInterface
public interface Method {
    Assessment assess(ResourceMonth month, RaaimRules rules);
}
