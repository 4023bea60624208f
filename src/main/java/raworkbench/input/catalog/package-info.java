/** Every table that the program reads. */
@NullMarked
package raworkbench.input.catalog;

import org.jspecify.annotations.NullMarked;
