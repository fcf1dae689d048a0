package dev.tamis.spi.qp;

/** The activity of each variable and row of a quadratic programme. */
public record WorkingSet(Activity[] variables, Activity[] rows) {}
