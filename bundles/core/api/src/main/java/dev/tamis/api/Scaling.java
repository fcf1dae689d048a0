package dev.tamis.api;

/** Positive factors by which the objective, each variable and each constraint are multiplied before solving. */
public record Scaling(double objective, double[] variables, double[] constraints) {}
