package dev.pitstop.solver.ortools;

import com.google.ortools.sat.CircuitConstraintProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.mip.CostRow;
import dev.pitstop.solver.mip.MipModel;
import dev.pitstop.solver.mip.ModelRow;
import dev.pitstop.solver.mip.ModelVariable;
import dev.pitstop.solver.mip.RowSense;

/** Writes a model as CP-SAT's. Variables keep their indices. */
record CpSatTranslation(MipModel model, WholeCosts costs, CpModelProto.Builder proto) {
  /** CP-SAT adds up all domains, and the terms of each row, in 64 bits. */
  private static final double MAX_SUM = 0x1p61;

  private static final int ROWS_PER_CHECKPOINT = 4096;

  static CpModel translate(MipModel model, WholeCosts costs, Runnable checkpoint) {
    if (model.variables().stream().mapToDouble(variable -> (double) variable.upper()).sum()
        > MAX_SUM) {
      throw new SolverException(
          "the times are too large for CP-SAT; use a larger time unit or fewer decimals");
    }
    CpModel target = new CpModel();
    CpSatTranslation translation = new CpSatTranslation(model, costs, target.getBuilder());
    translation.addVariables();
    translation.addCircuit();
    int written = 0;
    for (ModelRow row : model.rows()) {
      if (written++ % ROWS_PER_CHECKPOINT == 0) {
        checkpoint.run();
      }
      translation.add(row);
    }
    model.costRows().forEach(row -> translation.add(costs.round(row)));
    model.objective().forEach(translation::pay);
    model.hint().forEach(translation::suggest);
    return target;
  }

  private void addVariables() {
    long ceiling = costs.units(model.costCeiling());
    for (ModelVariable variable : model.variables()) {
      addVariable(
          variable.lower(),
          variable.kind() == ModelVariable.Kind.COST ? ceiling : variable.upper());
    }
  }

  private void addVariable(long lower, long upper) {
    proto.addVariables(IntegerVariableProto.newBuilder().addDomain(lower).addDomain(upper));
  }

  private void addCircuit() {
    CircuitConstraintProto.Builder circuit = CircuitConstraintProto.newBuilder();
    for (MipModel.Arc arc : model.arcs()) {
      circuit.addTails(arc.from()).addHeads(arc.to()).addLiterals(arc.variable());
    }
    proto.addConstraints(ConstraintProto.newBuilder().setCircuit(circuit));
  }

  private void add(ModelRow row) {
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    row.terms().forEach(term -> linear.addVars(term.variable()).addCoeffs(term.coefficient()));
    linear.addDomain(row.sense() == RowSense.AT_MOST ? Long.MIN_VALUE : row.bound());
    linear.addDomain(row.sense() == RowSense.AT_LEAST ? Long.MAX_VALUE : row.bound());
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder().setLinear(linear);
    if (row.condition() != ModelRow.ALWAYS) {
      constraint.addEnforcementLiteral(row.condition());
    }
    proto.addConstraints(constraint);
  }

  private void pay(CostRow.Term term) {
    // A variable fixed at 0 may have a price that no long holds.
    if (costs.isCost(term) || model.variables().get(term.variable()).upper() > 0) {
      long price = costs.isCost(term) ? 1 : costs.units(term.coefficient());
      proto.getObjectiveBuilder().addVars(term.variable()).addCoeffs(price);
    }
  }

  private void suggest(int variable, long value) {
    proto.getSolutionHintBuilder().addVars(variable).addValues(value);
  }
}
