/** Reads an import's files into located records, and joins them into what the calculations take. */
@NullMarked
package raworkbench.input;

import org.jspecify.annotations.NullMarked;
