/** The H2 file that keeps cases, their imports, what-if edits, rule values and the window's settings. */
@NullMarked
package raworkbench.store;

import org.jspecify.annotations.NullMarked;
