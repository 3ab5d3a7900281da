/** Holds the runs of a batch against their instances, each other and known values. */
@NullMarked
package dev.pitstop.audit;

import org.jspecify.annotations.NullMarked;
