/** One small class for each thing a user can do. The window and the command line both go through them. */
@NullMarked
package raworkbench.app;

import org.jspecify.annotations.NullMarked;
