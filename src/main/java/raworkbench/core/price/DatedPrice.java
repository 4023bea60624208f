package raworkbench.core.price;

import java.time.LocalDate;

/** A price that holds from its date until the next one. */
public record DatedPrice(LocalDate date, double price) {}
