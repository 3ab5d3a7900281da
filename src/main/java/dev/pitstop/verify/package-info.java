/** Checks of anyone's claims, in exact arithmetic. No solver's code is used here. */
@NullMarked
package dev.pitstop.verify;

import org.jspecify.annotations.NullMarked;
