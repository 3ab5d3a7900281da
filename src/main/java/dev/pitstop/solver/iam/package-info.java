/** The Iterative Alignment Method of Kazemian, Çavdar and Yildirim. */
@NullMarked
package dev.pitstop.solver.iam;

import org.jspecify.annotations.NullMarked;
