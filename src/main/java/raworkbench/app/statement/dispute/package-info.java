/** The letter that disputes a statement, and its appendices. */
@NullMarked
package raworkbench.app.statement.dispute;

import org.jspecify.annotations.NullMarked;
