/** What every solver shares: limits, options, the state of a run, and its result. */
@NullMarked
package dev.pitstop.solver;

import org.jspecify.annotations.NullMarked;
