package dev.almanac.domain.replenishment;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A part of the stock on hand, which can be sold up to and including its expiry date. */
public record Lot(BigDecimal quantity, LocalDate expiryDate) {}
