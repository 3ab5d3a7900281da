/** Many runs into one folder, here or on a cluster. */
@NullMarked
package dev.pitstop.bench;

import org.jspecify.annotations.NullMarked;
