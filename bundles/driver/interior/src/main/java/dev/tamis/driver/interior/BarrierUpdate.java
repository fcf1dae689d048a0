package dev.tamis.driver.interior;

/** A rule for the barrier parameter. */
interface BarrierUpdate {
    /**
     * Sets the barrier parameter for the next step and computes that step's direction.
     *
     * @param isStuck whether the barrier problem cannot be solved any better, because its steps are lost in rounding
     * @return false when there is no direction
     */
    boolean direct(boolean isStuck, Direction direction);
}
