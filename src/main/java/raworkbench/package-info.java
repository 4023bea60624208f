/** The program's entry point. */
@NullMarked
package raworkbench;

import org.jspecify.annotations.NullMarked;
