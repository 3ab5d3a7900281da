/** The problem's definition: network, cost curve, instance, plan, and the one evaluator. */
@NullMarked
package dev.pitstop.problem;

import org.jspecify.annotations.NullMarked;
