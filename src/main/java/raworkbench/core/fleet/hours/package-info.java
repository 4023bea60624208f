/** A resource's hourly MW, by trading day and market. */
@NullMarked
package raworkbench.core.fleet.hours;

import org.jspecify.annotations.NullMarked;
