/** What an analysis declares, so that one command class and one page can offer any of them. */
@NullMarked
package raworkbench.app.operation;

import org.jspecify.annotations.NullMarked;
