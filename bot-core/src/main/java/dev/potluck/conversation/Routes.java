package dev.potluck.conversation;

import dev.potluck.messages.Command;
import dev.potluck.messages.Content;
import dev.potluck.messages.Event;
import dev.potluck.messages.Reply;
import dev.potluck.people.Belongings;
import dev.potluck.storage.Sql;
import dev.potluck.understanding.Intent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where subjects say what they handle. It is filled at start and only read afterwards. */
public final class Routes {
    private record CommandRoute(Command command, BiConsumer<Turn, String> handler) {}

    private final Map<String, CommandRoute> commands = new LinkedHashMap<>();
    private final Map<Class<?>, BiConsumer<Turn, Object>> handlers = new HashMap<>();
    private final Map<Class<?>, List<BiConsumer<Turn, Object>>> listeners = new HashMap<>();
    private final Map<String, BiConsumer<Turn, String>> actions = new HashMap<>();
    private final Map<String, Job<String>> jobs = new HashMap<>();
    private final Map<String, Predicate<String>> listedOn = new HashMap<>();
    private final List<BiFunction<Turn, Intent, Intent>> rewordings = new ArrayList<>();
    private final List<Gate> gates = new ArrayList<>();
    private final List<Belongings> belongings = new ArrayList<>();
    private final List<BiConsumer<Sql, Instant>> prunings = new ArrayList<>();
    private @Nullable BiConsumer<Turn, String> secondOpinion;

    /** Adds a command to the catalogue. The handler gets whatever followed its name, trimmed. */
    public void command(Command command, BiConsumer<Turn, String> handler) {
        putOnce(commands, command.name(), new CommandRoute(command, handler));
    }

    /** Adds a command that means the same as a sentence. */
    public void command(Command command, Intent intent) {
        command(command, (turn, argument) -> turn.handle(intent));
    }

    /** Lists a command only on some platforms. It still answers on the others. */
    public void showOnly(String command, Predicate<String> platform) {
        listedOn.put(command, platform);
    }

    public <T extends Intent> void intent(Class<T> type, BiConsumer<Turn, T> handler) {
        putOnce(handlers, type, (turn, intent) -> handler.accept(turn, type.cast(intent)));
    }

    /** Handles voice notes, photos or documents. */
    public <T extends Content> void content(Class<T> type, BiConsumer<Turn, T> handler) {
        putOnce(handlers, type, (turn, content) -> handler.accept(turn, type.cast(content)));
    }

    /** Handles what a button, an undo, a timer or an adapter calls by this key. */
    public <T> void action(Key<T> key, BiConsumer<Turn, T> handler) {
        putOnce(actions, key.name(), (turn, json) -> handler.accept(turn, key.read(json)));
    }

    public <T> void job(Key<T> key, Job<T> job) {
        putOnce(jobs, key.name(), (json, progress) -> job.run(key.read(json), progress));
    }

    /** Hears what another subject announces, after everything in the message has been handled. */
    public <T> void after(Class<T> news, BiConsumer<Turn, T> listener) {
        listeners
                .computeIfAbsent(news, type -> new ArrayList<>())
                .add((turn, value) -> listener.accept(turn, news.cast(value)));
    }

    /** Takes over each text that the local reader is unsure of. */
    public void whenUnsure(BiConsumer<Turn, String> handler) {
        secondOpinion = handler;
    }

    /** Lets a subject say what an intent means in this chat just now, before it is reported and handled. */
    public void reword(BiFunction<Turn, Intent, Intent> rewording) {
        rewordings.add(rewording);
    }

    public void gate(Gate gate) {
        gates.add(gate);
    }

    public void keeps(Belongings kept) {
        belongings.add(kept);
    }

    /** Runs now and then with the time, to delete rows that are no longer needed. */
    public void prune(BiConsumer<Sql, Instant> pruning) {
        prunings.add(pruning);
    }

    /** The catalogue, in the order of registration. */
    public List<Command> commands() {
        return commands.values().stream().map(CommandRoute::command).toList();
    }

    /** The commands that are listed on one platform. */
    public List<Command> commands(String platform) {
        return commands().stream()
                .filter(command ->
                        listedOn.getOrDefault(command.name(), anywhere -> true).test(platform))
                .toList();
    }

    public List<Belongings> belongings() {
        return List.copyOf(belongings);
    }

    boolean runCommand(Turn turn, String name, String argument) {
        CommandRoute route = commands.get(name);
        if (route != null) {
            if (route.command().personal()) {
                turn.personal();
            }
            route.handler().accept(turn, argument);
        }
        return route != null;
    }

    Intent reworded(Turn turn, Intent said) {
        Intent meant = said;
        for (BiFunction<Turn, Intent, Intent> rewording : rewordings) {
            meant = rewording.apply(turn, meant);
        }
        return meant;
    }

    boolean runHandler(Turn turn, Object intentOrContent) {
        BiConsumer<Turn, Object> handler = handlers.get(intentOrContent.getClass());
        if (handler != null) {
            handler.accept(turn, intentOrContent);
        }
        return handler != null;
    }

    boolean runAction(Turn turn, Content.Call call) {
        BiConsumer<Turn, String> action = actions.get(call.name());
        if (action != null) {
            action.accept(turn, call.json());
        }
        return action != null;
    }

    boolean askSecondOpinion(Turn turn, String text) {
        if (secondOpinion != null) {
            secondOpinion.accept(turn, text);
        }
        return secondOpinion != null;
    }

    CompletableFuture<Step> runJob(Content.Call call, Job.Progress progress) {
        return Objects.requireNonNull(jobs.get(call.name()), call.name()).run(call.json(), progress);
    }

    void tell(Turn turn, Object news) {
        listeners.getOrDefault(news.getClass(), List.of()).forEach(listener -> listener.accept(turn, news));
    }

    Optional<List<Reply>> refusal(Sql sql, Event event, Instant receivedAt) {
        return gates.stream()
                .flatMap(gate -> gate.refuse(sql, event, receivedAt).stream())
                .findFirst();
    }

    void runPrunings(Sql sql, Instant now) {
        prunings.forEach(pruning -> pruning.accept(sql, now));
    }

    private static <K, V> void putOnce(Map<K, V> routes, K key, V route) {
        if (routes.putIfAbsent(key, route) != null) {
            throw new IllegalStateException("Two subjects handle " + key);
        }
    }
}
