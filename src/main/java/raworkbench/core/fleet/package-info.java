/** Resources and their outages, and what an outage takes from an hour. Shared by every calculation that needs them. */
@NullMarked
package raworkbench.core.fleet;

import org.jspecify.annotations.NullMarked;
