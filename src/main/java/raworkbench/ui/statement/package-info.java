/** What the Statement page has beyond its operations. */
@NullMarked
package raworkbench.ui.statement;

import org.jspecify.annotations.NullMarked;
