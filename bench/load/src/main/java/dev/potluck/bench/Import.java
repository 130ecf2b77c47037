package dev.potluck.bench;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Trait;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** Imports the same file for one new user after another, from the request to the durable answer. */
public final class Import {
    private static final int ITEMS = 1_000;
    private static final int WARM_UP = 30;
    private static final int RUNS = 100;

    private Import() {}

    public static void main(String[] arguments) throws IOException {
        Buffer file = Buffer.buffer(Catalogue.builtIn().all().stream()
                .filter(food -> !food.is(Trait.NON_FOOD) && !food.is(Trait.GROUP))
                .limit(ITEMS)
                .map(food -> "\"" + food.name() + "\",250,g\n")
                .collect(Collectors.joining("", "name,quantity,unit\n", "")));
        try (Server server = new Server(Path.of(arguments[0]), Path.of(arguments[1]), Map.of())) {
            System.out.printf(
                    "first import  %.0f ms%n", run(server, file, "first", 1).millisAt(50));
            run(server, file, "warm", WARM_UP);
            System.out.println("warm imports  " + run(server, file, "cook", RUNS));
            System.out.println(server.say("cook0", "/pantry")
                    .join()
                    .getJsonArray("replies")
                    .getJsonObject(0)
                    .getString("text")
                    .lines()
                    .findFirst()
                    .orElseThrow());
        }
    }

    private static Times run(Server server, Buffer file, String users, int count) {
        Times times = new Times();
        for (int i = 0; i < count; i++) {
            String path = "/v1/users/" + users + i + "/pantry";
            times.time(() -> server.post(path, file).join());
        }
        return times;
    }
}
