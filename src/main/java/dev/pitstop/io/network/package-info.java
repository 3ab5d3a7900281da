/** A network while it is read, and the benchmark formats: matrices, coordinates and TSPLIB. */
@NullMarked
package dev.pitstop.io.network;

import org.jspecify.annotations.NullMarked;
