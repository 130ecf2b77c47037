/** Premium that is bought through RevenueCat, in a mobile app or on its purchase page. */
@NullMarked
package dev.potluck.plans.revenuecat;

import org.jspecify.annotations.NullMarked;
