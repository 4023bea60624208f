/** A study's data and rules, the part of it that is selected, and the results that operations share. */
@NullMarked
package raworkbench.app.study;

import org.jspecify.annotations.NullMarked;
