/** The Statement page, without its controls. */
@NullMarked
package raworkbench.ui.model.statement;

import org.jspecify.annotations.NullMarked;
