/** What resources can give, what LSEs have shown, and what is bought when that falls short. */
@NullMarked
package raworkbench.flex.supply;

import org.jspecify.annotations.NullMarked;
