/** Runs solvers in other JVMs, under a watchdog. */
@NullMarked
package dev.pitstop.bench.worker;

import org.jspecify.annotations.NullMarked;
