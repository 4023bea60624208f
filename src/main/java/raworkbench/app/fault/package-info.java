/** What the user is told when something fails, and the log of the program's own faults. */
@NullMarked
package raworkbench.app.fault;

import org.jspecify.annotations.NullMarked;
