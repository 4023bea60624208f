/** Settling the whole market. */
@NullMarked
package raworkbench.app.market;

import org.jspecify.annotations.NullMarked;
