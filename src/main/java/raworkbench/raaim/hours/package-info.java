/** How a resource's records become its hours. Imports, plans, moves and trials all go this one way. */
@NullMarked
package raworkbench.raaim.hours;

import org.jspecify.annotations.NullMarked;
