/** The import assistant, in which a user says how their own layout is read. */
@NullMarked
package raworkbench.ui.assistant;

import org.jspecify.annotations.NullMarked;
