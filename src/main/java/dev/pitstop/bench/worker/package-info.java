/** The child process: a JVM that makes one run at a time for its supervisor. */
@NullMarked
package dev.pitstop.bench.worker;

import org.jspecify.annotations.NullMarked;
