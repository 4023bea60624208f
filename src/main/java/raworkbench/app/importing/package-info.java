@NullMarked
package raworkbench.app.importing;

import org.jspecify.annotations.NullMarked;
