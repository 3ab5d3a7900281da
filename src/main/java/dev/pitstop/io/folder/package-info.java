/** Tells the instances in a folder from the files beside them. */
@NullMarked
package dev.pitstop.io.folder;

import org.jspecify.annotations.NullMarked;
