/** What the window shows and does, with no JavaFX, so that it is tested without a screen. */
@NullMarked
package raworkbench.ui.model;

import org.jspecify.annotations.NullMarked;
