@NullMarked
package raworkbench.app.export;

import org.jspecify.annotations.NullMarked;
