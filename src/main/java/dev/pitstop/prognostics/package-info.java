/** From sensor readings to a remaining life, and from a remaining life to the cost curve. */
@NullMarked
package dev.pitstop.prognostics;

import org.jspecify.annotations.NullMarked;
