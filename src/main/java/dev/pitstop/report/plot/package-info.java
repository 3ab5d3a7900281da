/** Plots as self-contained SVG, legible in print and without colour. */
@NullMarked
package dev.pitstop.report.plot;

import org.jspecify.annotations.NullMarked;
