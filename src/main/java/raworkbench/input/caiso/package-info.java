/** CAISO's public files, read as they are published. */
@NullMarked
package raworkbench.input.caiso;

import org.jspecify.annotations.NullMarked;
