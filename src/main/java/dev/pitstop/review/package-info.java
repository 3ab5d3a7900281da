/** Someone else's table or tours, held row by row against the instances. */
@NullMarked
package dev.pitstop.review;

import org.jspecify.annotations.NullMarked;
