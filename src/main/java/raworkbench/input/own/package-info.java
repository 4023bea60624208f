/** The tables that this program defines. docs/tables.md describes them for users. */
@NullMarked
package raworkbench.input.own;

import org.jspecify.annotations.NullMarked;
