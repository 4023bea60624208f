/** What a statement check of the energy codes tries. */
@NullMarked
package raworkbench.energy.check;

import org.jspecify.annotations.NullMarked;
