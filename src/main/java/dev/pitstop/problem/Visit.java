package dev.pitstop.problem;

/**
 * One line of a schedule, in ticks from the departure.
 *
 * @param start when service starts; any time since the arrival is waiting
 * @param maintenance whether maintenance starts here too
 */
public record Visit(int node, long arrival, long start, boolean maintenance) {}
