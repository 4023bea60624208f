/** JFreeChart figures of results. No JavaFX here, so that reports can use them too. */
@NullMarked
package raworkbench.chart;

import org.jspecify.annotations.NullMarked;
