/** Checking a statement, and the evidence for a dispute. */
@NullMarked
package raworkbench.app.statement;

import org.jspecify.annotations.NullMarked;
