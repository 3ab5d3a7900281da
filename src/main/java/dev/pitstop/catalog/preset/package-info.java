/** A solver of the catalog with the parameters of a preset. Internal. */
@NullMarked
package dev.pitstop.catalog.preset;

import org.jspecify.annotations.NullMarked;
