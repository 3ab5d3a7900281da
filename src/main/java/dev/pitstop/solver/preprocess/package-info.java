/**
 * What every solver derives from an instance before it searches: shortest times, narrowed windows,
 * the range of each stop, and the deadline that a cost implies.
 */
@NullMarked
package dev.pitstop.solver.preprocess;

import org.jspecify.annotations.NullMarked;
