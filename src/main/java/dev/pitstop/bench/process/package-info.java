/** Starts, times, watches and ends the processes of a batch. */
@NullMarked
package dev.pitstop.bench.process;

import org.jspecify.annotations.NullMarked;
