/** Written figures against exact values. It is no part of the supported API. */
@NullMarked
package dev.pitstop.verify.figure;

import org.jspecify.annotations.NullMarked;
