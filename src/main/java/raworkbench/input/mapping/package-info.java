/** Chooses the mappings that apply to a sheet, and guesses one for a layout that is new. */
@NullMarked
package raworkbench.input.mapping;

import org.jspecify.annotations.NullMarked;
