package com.gurobi.gurobi;

/** A row. The adapter never looks at one. */
public class GRBConstr {}
