/** Blank tables for users to fill in. */
@NullMarked
package raworkbench.app.template;

import org.jspecify.annotations.NullMarked;
