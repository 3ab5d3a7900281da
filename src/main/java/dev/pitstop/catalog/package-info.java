/** The solvers by name: the built-in ones, and those found on the class path. */
@NullMarked
package dev.pitstop.catalog;

import org.jspecify.annotations.NullMarked;
