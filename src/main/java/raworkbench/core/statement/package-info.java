/** A settlement statement's lines and versions, and what a check finds about them, whatever the charge. */
@NullMarked
package raworkbench.core.statement;

import org.jspecify.annotations.NullMarked;
