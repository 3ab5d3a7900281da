/** Tables, plots and pages for fits, forecasts and comparisons of policies. */
@NullMarked
package dev.pitstop.report.sensor;

import org.jspecify.annotations.NullMarked;
