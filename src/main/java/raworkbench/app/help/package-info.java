/** The manual and its glossary. */
@NullMarked
package raworkbench.app.help;

import org.jspecify.annotations.NullMarked;
