/** A whole case at a glance: its charges by resource and month, and what needs attention. */
@NullMarked
package raworkbench.app.overview;

import org.jspecify.annotations.NullMarked;
