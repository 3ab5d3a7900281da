/** The files of sensor histories, degradation models and forecasts. */
@NullMarked
package dev.pitstop.io.sensor;

import org.jspecify.annotations.NullMarked;
