/** The forms in which records are typed. */
@NullMarked
package raworkbench.ui.records;

import org.jspecify.annotations.NullMarked;
