package dev.pitstop.solver.exact;

import dev.pitstop.solver.Run;
import dev.pitstop.solver.Solver;
import java.nio.file.Path;

/** Proves optimality or infeasibility, and has a valid bound at any limit. */
public final class ExactSolver implements Solver {
  private final BoundPolicy policy;

  public ExactSolver() {
    this(BoundPolicy.USUAL);
  }

  ExactSolver(BoundPolicy policy) {
    this.policy = policy;
  }

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "branch and bound on the stop over a label search; writes certificates";
  }

  @Override
  public boolean writesCertificates() {
    return true;
  }

  @Override
  public void search(Run run) {
    Path file = run.settings().certificate().orElse(null);
    try (CertificateWriter certificate =
        file == null ? null : new CertificateWriter(file, run.instance())) {
      new ExactSearch(run, certificate, policy).run();
    }
  }
}
