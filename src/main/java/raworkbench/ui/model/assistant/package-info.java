/** The state of the import assistant, without JavaFX. */
@NullMarked
package raworkbench.ui.model.assistant;

import org.jspecify.annotations.NullMarked;
