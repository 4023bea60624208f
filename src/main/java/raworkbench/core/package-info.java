/** What every calculation shares: trading days and hours, MW and money, notices, and the steps of an explanation. */
@NullMarked
package raworkbench.core;

import org.jspecify.annotations.NullMarked;
