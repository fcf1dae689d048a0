package dev.tamis.subproblem.qp;

/** Which methods a sequence uses. */
enum Strategy {
    ACTIVE_SET,
    INTERIOR,
    AUTO
}
