package dev.potluck.transfer.files;

import dev.potluck.food.Item;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One food of a pantry file. */
public record Line(Item item, @Nullable LocalDate useBy) {}
