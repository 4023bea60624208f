/** What a user can do with the store. */
@NullMarked
package raworkbench.app.cases;

import org.jspecify.annotations.NullMarked;
