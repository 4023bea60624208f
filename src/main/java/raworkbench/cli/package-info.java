/** The command line. Results go to standard output, notices and errors to standard error. */
@NullMarked
package raworkbench.cli;

import org.jspecify.annotations.NullMarked;
