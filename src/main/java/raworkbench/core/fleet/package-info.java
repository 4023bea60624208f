/** The records of resources that more than one calculation reads: showings, substitutions and the like. */
@NullMarked
package raworkbench.core.fleet;

import org.jspecify.annotations.NullMarked;
