/** The command line: options in, one library call, text out. Nothing else uses it. */
@NullMarked
package dev.pitstop.cli;

import org.jspecify.annotations.NullMarked;
