/** Finding the sheets that need a mapping, guessing one, and trying it. */
@NullMarked
package raworkbench.app.mapping;

import org.jspecify.annotations.NullMarked;
