/** The adapter to Gurobi. One class imports the vendor's API, and is loaded only on demand. */
@NullMarked
package dev.pitstop.solver.gurobi;

import org.jspecify.annotations.NullMarked;
