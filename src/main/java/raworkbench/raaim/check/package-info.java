/** Why a statement differs: a finite list of mistakes, each tried to see whether it gives the statement's cent. */
@NullMarked
package raworkbench.raaim.check;

import org.jspecify.annotations.NullMarked;
