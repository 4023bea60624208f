/** Work that runs away from the JavaFX thread. */
@NullMarked
package raworkbench.ui.model.task;

import org.jspecify.annotations.NullMarked;
