/** The mixed-integer program as solver-neutral data, and the loop that refines and solves it. */
@NullMarked
package dev.pitstop.solver.mip;

import org.jspecify.annotations.NullMarked;
