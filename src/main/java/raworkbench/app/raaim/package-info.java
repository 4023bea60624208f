/** What a user can do with RAAIM. */
@NullMarked
package raworkbench.app.raaim;

import org.jspecify.annotations.NullMarked;
