/** The MIP as a file for other solvers, and their solutions of it. */
@NullMarked
package dev.pitstop.io.model;

import org.jspecify.annotations.NullMarked;
