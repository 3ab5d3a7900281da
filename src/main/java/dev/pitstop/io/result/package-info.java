/** Results as JSON, and the folder in which a batch keeps them. */
@NullMarked
package dev.pitstop.io.result;

import org.jspecify.annotations.NullMarked;
