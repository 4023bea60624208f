@NullMarked
package raworkbench.input.later;

import org.jspecify.annotations.NullMarked;
