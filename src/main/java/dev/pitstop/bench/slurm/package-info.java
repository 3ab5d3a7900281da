/** Runs a batch as Slurm job arrays. */
@NullMarked
package dev.pitstop.bench.slurm;

import org.jspecify.annotations.NullMarked;
