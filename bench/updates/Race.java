import dev.potluck.telegram.testing.FakeBotApi;
import dev.potluck.telegram.testing.Member;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Gives two bots the same updates in alternating rounds, and times each round to its last reply. */
public final class Race {
    private static final int CHATS = 1_000;
    private static final int WARM_UP_ROUNDS = 3;
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final List<String> FOODS =
            List.of("eggs", "onions", "carrots", "lemons", "potatoes", "tomatoes", "apples", "leeks");

    private record Round(double perSecond, double cpuMillisEach) {}

    public static void main(String[] arguments) throws Exception {
        Path home = Path.of(arguments[0]);
        Path stores = Path.of(arguments[2]);
        int updates = Integer.parseInt(arguments[3]);
        int rounds = Integer.parseInt(arguments[4]);
        List<String> python = List.of(arguments[1], home.resolve("bench/updates/aiogram_bot.py").toString());
        try (Runner potluck = new Runner("Potluck", potluck(home), stores);
                Runner aiogram = new Runner("aiogram", python, stores)) {
            for (int round = 1 - WARM_UP_ROUNDS; round <= rounds; round++) {
                potluck.run(updates, round);
                aiogram.run(updates, round);
            }
            System.out.printf("%nMedians of %d rounds of %,d updates from %,d chats:%n", rounds, updates, CHATS);
            potluck.report();
            aiogram.report();
            System.out.printf(
                    "Potluck handles %.2f times as many.%n",
                    potluck.median(Round::perSecond) / aiogram.median(Round::perSecond));
        }
    }

    private static List<String> potluck(Path home) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+")));
        command.addAll(List.of("-jar", home.resolve("app/target/potluck.jar").toString(), "serve"));
        command.removeIf(String::isEmpty);
        return command;
    }

    /** One bot in a process of its own, with its own fake and none of the caller's settings. */
    private static final class Runner implements AutoCloseable {
        private final FakeBotApi api = new FakeBotApi();
        private final List<Member> cooks =
                IntStream.range(0, CHATS).mapToObj(i -> api.person("cook" + i)).toList();
        private final Semaphore replies = new Semaphore(0);
        private final List<Round> measured = new ArrayList<>();
        private final String name;
        private final Process process;
        private int sent;

        Runner(String name, List<String> command, Path stores) throws IOException {
            this.name = name;
            api.trouble(call -> {
                if (call.method().equalsIgnoreCase("sendMessage")) {
                    replies.release();
                }
                return null;
            });
            Path folder = Files.createDirectory(stores.resolve(name));
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().keySet().retainAll(Set.of("PATH"));
            builder.environment().putAll(api.settings());
            builder.environment().put("POTLUCK_DATA_DIR", folder.toString());
            builder.environment().put("POTLUCK_PORT", "0");
            builder.environment().put("POTLUCK_LIMIT_FLOOD", "0");
            process = builder.start();
        }

        /** Rounds up to 0 warm up, and are not counted. */
        void run(int updates, int number) throws InterruptedException {
            Duration cpuBefore = cpu();
            long start = System.nanoTime();
            for (int i = 0; i < updates; i++, sent++) {
                cooks.get(sent % CHATS).send("I bought 2 " + FOODS.get(sent / CHATS % FOODS.size()));
            }
            while (!replies.tryAcquire(updates, 1, TimeUnit.SECONDS)) {
                if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw new IllegalStateException(name + " stopped answering");
                }
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (!api.refusals().isEmpty() || replies.availablePermits() > 0) {
                throw new IllegalStateException(name + " answered twice, or was refused: " + api.refusals());
            }
            Round round = new Round(updates / seconds, cpu().minus(cpuBefore).toNanos() / 1e6 / updates);
            print(number > 0 ? "round " + number : "warm-up", round);
            if (number > 0) {
                measured.add(round);
            }
        }

        void report() {
            print("median", new Round(median(Round::perSecond), median(Round::cpuMillisEach)));
        }

        double median(ToDoubleFunction<Round> figure) {
            double[] sorted = measured.stream().mapToDouble(figure).sorted().toArray();
            return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
        }

        @Override
        public void close() {
            process.destroy();
            process.onExit().join();
            api.close();
        }

        private void print(String label, Round round) {
            System.out.printf(
                    "%-8s %-8s %,7.0f updates a second, %5.2f ms of CPU each%n",
                    name, label, round.perSecond(), round.cpuMillisEach());
        }

        private Duration cpu() {
            return process.info().totalCpuDuration().orElse(Duration.ZERO);
        }
    }
}
