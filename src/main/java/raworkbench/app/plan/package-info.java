@NullMarked
package raworkbench.app.plan;

import org.jspecify.annotations.NullMarked;
