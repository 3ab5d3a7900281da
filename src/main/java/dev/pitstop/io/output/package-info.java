/** Keeps a command from writing over its inputs, or over a file of another kind. */
@NullMarked
package dev.pitstop.io.output;

import org.jspecify.annotations.NullMarked;
