package dev.potluck.plans.premium;

/** A run of payments that will go on unless it is cancelled. */
public record Subscription(Account account, String id, String firstPurchase) {}
