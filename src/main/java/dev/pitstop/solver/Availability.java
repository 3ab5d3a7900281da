package dev.pitstop.solver;

/**
 * Whether a solver can run on this machine.
 *
 * @param version the back end's version, or empty where it is not known
 * @param detail why it cannot run, or what it will use; may be empty
 */
public record Availability(boolean available, String version, String detail) {}
