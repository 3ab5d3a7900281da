/** New networks, instances made from networks, and the choice of capable nodes. */
@NullMarked
package dev.pitstop.generate;

import org.jspecify.annotations.NullMarked;
