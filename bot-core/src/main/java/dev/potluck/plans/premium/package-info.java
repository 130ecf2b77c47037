/** Who has Premium and why: purchases on the platforms, the operator's grants, and the role that other sources fill. */
@NullMarked
package dev.potluck.plans.premium;

import org.jspecify.annotations.NullMarked;
