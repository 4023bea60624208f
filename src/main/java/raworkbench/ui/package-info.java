/** The window: thin JavaFX views over view models that need no screen. */
@NullMarked
package raworkbench.ui;

import org.jspecify.annotations.NullMarked;
