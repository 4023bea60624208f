@NullMarked
package raworkbench.app.close;

import org.jspecify.annotations.NullMarked;
