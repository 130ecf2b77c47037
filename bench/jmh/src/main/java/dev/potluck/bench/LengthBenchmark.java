package dev.potluck.bench;

import dev.potluck.food.Catalogue;
import dev.potluck.understanding.lines.IngredientReader;
import dev.potluck.understanding.lines.TextTooLongException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Time against the length of one message. The last length is past the limit, so it times the refusal. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class LengthBenchmark {
    /** An ordinary list, and the shapes that would show a reader going back over its work. */
    public enum Shape {
        LIST(String.join("\n", SampleLines.all()) + "\n"),
        NO_SEPARATORS("eggs fresh milk chiken zorblax 2 "),
        NO_NOUNS("red and chopped, (fresh) or ");

        private final String unit;

        Shape(String unit) {
            this.unit = unit;
        }
    }

    @Param({"2500", "5000", "20000", "1000000"})
    public int characters;

    @Param
    public Shape shape = Shape.LIST;

    private final IngredientReader reader = new IngredientReader(Catalogue.builtIn());
    private String text = "";

    @Setup
    public void write() {
        text = shape.unit.repeat(characters / shape.unit.length() + 1).substring(0, characters);
    }

    @Benchmark
    public Object read() {
        try {
            return reader.read(text);
        } catch (TextTooLongException refusal) {
            return refusal;
        }
    }
}
