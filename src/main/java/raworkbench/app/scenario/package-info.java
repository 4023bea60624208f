@NullMarked
package raworkbench.app.scenario;

import org.jspecify.annotations.NullMarked;
