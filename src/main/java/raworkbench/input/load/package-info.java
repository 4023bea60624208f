/** System load, wind and solar: the tables that give them, and how they are joined into one series. */
@NullMarked
package raworkbench.input.load;

import org.jspecify.annotations.NullMarked;
