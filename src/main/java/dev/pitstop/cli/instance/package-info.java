/** The commands that write instances: make and generate. */
@NullMarked
package dev.pitstop.cli.instance;

import org.jspecify.annotations.NullMarked;
