/** A claim from anyone, and the verdict on it, as JSON. */
@NullMarked
package dev.pitstop.io.claim;

import org.jspecify.annotations.NullMarked;
