/** The statement check as an operation. */
@NullMarked
package raworkbench.app.check;

import org.jspecify.annotations.NullMarked;
