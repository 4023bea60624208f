/** Every operation, by its topic. */
@NullMarked
package raworkbench.app.catalog;

import org.jspecify.annotations.NullMarked;
