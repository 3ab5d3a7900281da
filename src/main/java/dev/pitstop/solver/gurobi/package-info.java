/** The adapter to Gurobi. The classes that import the vendor's API load only on demand. */
@NullMarked
package dev.pitstop.solver.gurobi;

import org.jspecify.annotations.NullMarked;
