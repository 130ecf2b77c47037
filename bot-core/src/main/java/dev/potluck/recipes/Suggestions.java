package dev.potluck.recipes;

import dev.potluck.conversation.Key;
import dev.potluck.conversation.Memory;
import dev.potluck.conversation.Routes;
import dev.potluck.conversation.Subject;
import dev.potluck.conversation.Turn;
import dev.potluck.food.Item;
import dev.potluck.food.Names;
import dev.potluck.knowledge.Knowledge;
import dev.potluck.messages.Command;
import dev.potluck.messages.Content;
import dev.potluck.messages.Reply;
import dev.potluck.pantry.Stocked;
import dev.potluck.text.Words;
import dev.potluck.understanding.Intent;
import dev.potluck.understanding.Wishes;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides when to suggest. Every cue in a message is gathered first and answered once at its end, so "I have eggs, I'm
 * vegan, what can I cook?" gets one answer that knows all three.
 */
final class Suggestions implements Subject {
    static final Key<Boolean> MORE = new Key<>("suggest.more", Boolean.class);

    private static final Words WORDS = Words.of("recipes");
    private static final Key<Request> GATHERED = new Key<>("recipes.gathered", Request.class);
    private static final int LONGEST_DISH = 200;

    /** News that is told after all other, since each cue announces it anew at the back of the queue. */
    private enum Due {
        NOW
    }

    /** News, so that a message with several lists gets the button once. */
    private enum Offer {
        BUTTON
    }

    private final Knowledge knowledge;
    private final Answers answers;

    Suggestions(Knowledge knowledge, Answers answers) {
        this.knowledge = knowledge;
        this.answers = answers;
    }

    @Override
    public void register(Routes routes) {
        routes.command(
                Command.of("cook", WORDS.say("cook.command")).taking(Command.Argument.TEXT, WORDS.say("cook.hint")),
                (turn, wish) -> turn.handle(cook(wish)));
        routes.command(
                Command.of("recipe", WORDS.say("recipe.command"))
                        .taking(Command.Argument.TEXT, WORDS.say("recipe.hint")),
                (turn, dish) -> turn.handle(new Intent.FindRecipe(dish, Wishes.NONE)));
        routes.intent(Intent.Suggest.class, (turn, suggest) -> Recipes.suggest(turn, suggest.wishes()));
        routes.intent(Intent.FindRecipe.class, Suggestions::find);
        routes.intent(Intent.MoreIdeas.class, (turn, more) -> {
            Listing browsed = Screen.of(turn).browsed();
            if (browsed == null) {
                turn.run(MORE, true);
            } else {
                turn.run(Browsing.TURN_PAGE, browsed.at(browsed.page() + 1));
            }
        });
        routes.action(MORE, (turn, more) -> turn.announce(Request.last(turn)));
        routes.after(Stocked.class, this::stocked);
        routes.after(
                Offer.class,
                (turn, offer) -> turn.reply(Reply.of().row(turn.buttons().saying(WORDS.say("button.cook"), "/cook"))));
        routes.after(Request.class, Suggestions::gather);
        routes.after(
                Due.class,
                (turn, due) -> turn.memory().recall(GATHERED).ifPresent(request -> {
                    turn.memory().forget(GATHERED);
                    answers.answer(turn, request);
                }));
    }

    /** "/cook quick and vegan" has wishes, and "/cook lasagne" names a dish. */
    private Intent cook(String wish) {
        if (wish.isEmpty()) {
            return new Intent.Suggest(Wishes.NONE);
        }
        return WORDS.say(
                        "cook.sentences",
                        wish.substring(0, Math.min(wish.length(), LONGEST_DISH)).replace("\n", ", "))
                .lines()
                .flatMap(sentence -> knowledge.messages().read(sentence).intents().stream())
                .flatMap(intent -> wishesOf(intent).stream())
                .filter(wishes -> !wishes.equals(Wishes.NONE))
                .filter(wishes -> wishes.use().isEmpty() || !isDish(wish))
                .findFirst()
                .<Intent>map(Intent.Suggest::new)
                .orElse(new Intent.FindRecipe(wish, Wishes.NONE));
    }

    private boolean isDish(String words) {
        return knowledge.cookbook().find(words).stream()
                .anyMatch(recipe -> Names.key(recipe.title()).equals(Names.key(words)));
    }

    private static Optional<Wishes> wishesOf(Intent intent) {
        if (intent instanceof Intent.Refine refine) {
            return Optional.of(refine.wishes());
        }
        return intent instanceof Intent.Suggest suggest ? Optional.of(suggest.wishes()) : Optional.empty();
    }

    private static void find(Turn turn, Intent.FindRecipe find) {
        if (find.dish().isBlank() || find.dish().length() > LONGEST_DISH) {
            turn.say(WORDS.say("recipe.what"));
        } else {
            turn.announce(Request.of(find.wishes(), find.dish(), turn.now()));
        }
    }

    private void stocked(Turn turn, Stocked stocked) {
        List<String> understood = turn.understood();
        boolean asked = understood.stream().anyMatch(name -> name.startsWith("suggest") || name.equals("recipe.find"));
        boolean otherwiseServed = understood.stream()
                .anyMatch(name -> name.startsWith("recipe.") || name.startsWith("week") || name.startsWith("dinner."));
        List<Item> foods = stocked.items();
        if (!asked && otherwiseServed) {
            return;
        }
        if (!asked && foods.size() == 1 && mayMeanTheDish(turn, foods.get(0))) {
            String dish = foods.get(0).name();
            turn.reply(Reply.of().row(turn.buttons().saying(WORDS.say("button.recipe", dish), "/recipe " + dish)));
            turn.announce(Offer.BUTTON);
        } else if (asked || (!turn.chat().group() && !stocked.recount())) {
            gather(turn, Request.of(Wishes.NONE, null, turn.now()).mentioning(foods));
        } else {
            turn.announce(Offer.BUTTON);
        }
    }

    /** A bare "pancakes" names something that the cookbook makes and never cooks with. */
    private boolean mayMeanTheDish(Turn turn, Item food) {
        Set<String> covered = knowledge.catalogue().covers(food.key());
        return turn.event().content() instanceof Content.Text said
                && Names.key(said.text()).equals(Names.key(food.name()))
                && !knowledge.cookbook().find(food.name()).isEmpty()
                && knowledge.cookbook().all().stream()
                        .flatMap(recipe -> recipe.ingredients().stream())
                        .noneMatch(line ->
                                !line.optional() && covered.contains(line.item().key()));
    }

    private static void gather(Turn turn, Request request) {
        Memory memory = turn.memory();
        memory.remember(
                GATHERED,
                memory.recall(GATHERED).map(earlier -> earlier.and(request)).orElse(request));
        turn.announce(Due.NOW);
    }
}
