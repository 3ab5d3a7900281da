/** Sensor-driven against periodic maintenance, on the same routes and held-out vehicles. */
@NullMarked
package dev.pitstop.simulation;

import org.jspecify.annotations.NullMarked;
