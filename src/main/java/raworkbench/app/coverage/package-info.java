/** What a case holds and lacks, by resource and month. */
@NullMarked
package raworkbench.app.coverage;

import org.jspecify.annotations.NullMarked;
