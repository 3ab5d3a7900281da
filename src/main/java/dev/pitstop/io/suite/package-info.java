/** What a batch is made from: suites, solver presets and known values. */
@NullMarked
package dev.pitstop.io.suite;

import org.jspecify.annotations.NullMarked;
