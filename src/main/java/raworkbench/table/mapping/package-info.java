/** Turns a user's own layout into one of our tables, before the usual reading and checks. */
@NullMarked
package raworkbench.table.mapping;

import org.jspecify.annotations.NullMarked;
