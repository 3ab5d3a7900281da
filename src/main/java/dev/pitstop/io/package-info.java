/** The file formats. */
@NullMarked
package dev.pitstop.io;

import org.jspecify.annotations.NullMarked;
