/** The dated rulebook, and the values that a case or a command lays over it. */
@NullMarked
package raworkbench.core.rules;

import org.jspecify.annotations.NullMarked;
