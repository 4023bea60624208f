/** The tables and charts of the monitor's fleet screen. */
@NullMarked
package raworkbench.app.screen;

import org.jspecify.annotations.NullMarked;
