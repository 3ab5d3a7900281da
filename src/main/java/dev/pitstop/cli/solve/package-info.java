/** The commands on one instance or solver: solve, verify, export and solvers. */
@NullMarked
package dev.pitstop.cli.solve;

import org.jspecify.annotations.NullMarked;
