package dev.potluck.plans;

import dev.potluck.plans.premium.Tier;

/**
 * The size of every limit.
 *
 * @param floodPerMinute messages from one sender; 0 for no limit
 * @param dailyTokens the whole bot's model tokens in a UTC day; 0 for no limit
 */
public record Limits(Hourly model, Hourly voice, int floodPerMinute, long dailyTokens) {
    public static final Limits DEFAULT = new Limits(new Hourly(10, 1000), new Hourly(60, 600), 300, 0);

    /** Uses in any one hour, by tier. */
    public record Hourly(int free, int premium) {}

    int most(Allowance allowance, Tier tier) {
        Hourly hourly = allowance == Allowance.MODEL ? model : voice;
        return tier == Tier.PREMIUM ? hourly.premium() : hourly.free();
    }
}
