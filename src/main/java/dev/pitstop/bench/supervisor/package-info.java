/** The parent process: it hands jobs to workers, watches them and stores their rows. */
@NullMarked
package dev.pitstop.bench.supervisor;

import org.jspecify.annotations.NullMarked;
