/** System load, wind and solar over time. */
@NullMarked
package raworkbench.core.load;

import org.jspecify.annotations.NullMarked;
