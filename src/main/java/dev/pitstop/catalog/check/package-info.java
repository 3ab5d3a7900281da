/** Holds a solver against small instances of known optimum. Internal. */
@NullMarked
package dev.pitstop.catalog.check;

import org.jspecify.annotations.NullMarked;
