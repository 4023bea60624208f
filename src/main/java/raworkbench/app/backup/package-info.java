@NullMarked
package raworkbench.app.backup;

import org.jspecify.annotations.NullMarked;
