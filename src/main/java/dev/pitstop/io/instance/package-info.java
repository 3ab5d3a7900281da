/** Instance files, and the choice of a reader for any file that holds a network. */
@NullMarked
package dev.pitstop.io.instance;

import org.jspecify.annotations.NullMarked;
