/** The commands on many runs: bench and report. */
@NullMarked
package dev.pitstop.cli.bench;

import org.jspecify.annotations.NullMarked;
