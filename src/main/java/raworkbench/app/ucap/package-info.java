/** The UCAP commands and views. */
@NullMarked
package raworkbench.app.ucap;

import org.jspecify.annotations.NullMarked;
