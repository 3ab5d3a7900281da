/** The messages between a supervisor and its worker, and how they travel. */
@NullMarked
package dev.pitstop.bench.protocol;

import org.jspecify.annotations.NullMarked;
