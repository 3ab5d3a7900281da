/** The exact method: branch and bound on the stop, over a yes/no search for a route. */
@NullMarked
package dev.pitstop.solver.exact;

import org.jspecify.annotations.NullMarked;
