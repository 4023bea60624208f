/** Energy, gas and allowance prices. */
@NullMarked
package raworkbench.core.price;

import org.jspecify.annotations.NullMarked;
