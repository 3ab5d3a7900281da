/** The commands on sensor data: fit, forecast and simulate. */
@NullMarked
package dev.pitstop.cli.sensor;

import org.jspecify.annotations.NullMarked;
