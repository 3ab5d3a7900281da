/** How a file reaches the disk whole. Solvers and the writers of formats both use it. */
@NullMarked
package dev.pitstop.storage;

import org.jspecify.annotations.NullMarked;
