/** Keeps results safe from crashes, full disks and other batches. */
@NullMarked
package dev.pitstop.bench.store;

import org.jspecify.annotations.NullMarked;
