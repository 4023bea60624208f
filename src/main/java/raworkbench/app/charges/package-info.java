/** The commands and views of outage backstop and energy charges. */
@NullMarked
package raworkbench.app.charges;

import org.jspecify.annotations.NullMarked;
