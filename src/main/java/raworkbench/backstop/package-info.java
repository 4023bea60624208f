/** Maintenance outage backstop capacity: charge codes 7886 and 7887. */
@NullMarked
package raworkbench.backstop;

import org.jspecify.annotations.NullMarked;
