/**
 * Lagrangian lower bounds on the duration of a route: Held–Karp arborescences, and ng-routes.
 * Floating point only chooses the multipliers; every bound is computed in integers.
 */
@NullMarked
package dev.pitstop.solver.bounds;

import org.jspecify.annotations.NullMarked;
