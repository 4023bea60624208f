/**
 * A second implementation of RAAIM, from records to hours to dollars, and random records to try it on. It is written
 * from the specification and uses none of the product's classes, so that the two are unlikely to share a mistake.
 */
package raworkbench.raaim.reference;
