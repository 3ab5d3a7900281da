/** The adapters to CP-SAT and SCIP. No other package imports OR-Tools. */
@NullMarked
package dev.pitstop.solver.ortools;

import org.jspecify.annotations.NullMarked;
