/** From files, suites and options to the list of runs. */
@NullMarked
package dev.pitstop.bench.plan;

import org.jspecify.annotations.NullMarked;
