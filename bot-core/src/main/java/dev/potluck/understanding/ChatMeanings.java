package dev.potluck.understanding;

import dev.potluck.understanding.phrases.Phrase;
import java.util.Optional;

/** The rules of chat.txt and dinner.txt, and those that rule a clause out. */
final class ChatMeanings {
    private static final Phrase LIST = English.phrase("list");
    private static final Phrase GUESTS = English.phrase("guest");

    private ChatMeanings() {}

    static void addTo(Meanings meanings, WishReader wishes) {
        meanings.always("greeting", new Intent.Greeting());
        meanings.always("thanks", new Intent.Thanks());
        meanings.always("yes", new Intent.Yes());
        meanings.always("no", new Intent.No());
        meanings.always("undo", new Intent.Undo());
        meanings.always("help", new Intent.Help());
        meanings.always("plan", new Intent.PlanShow());
        meanings.always("upgrade", new Intent.Upgrade());
        meanings.always("link", new Intent.Link());
        meanings.always("export", new Intent.Export());
        meanings.always("forget", new Intent.Forget());
        meanings.always("nothing", Meanings.NOTHING);
        meanings.one("elsewhere", ChatMeanings::elsewhere);

        meanings.one("dinner.start", match -> Optional.of(new Intent.DinnerStart(wishes.anywhere(match.clause()))));
        meanings.one("dinner.join", match -> Optional.of(new Intent.DinnerJoin(guests(match))));
        meanings.always("dinner.leave", new Intent.DinnerLeave());
        meanings.one("dinner.out", ChatMeanings::out);
        meanings.one("dinner.bring", ChatMeanings::bring);
        meanings.always("dinner.propose", new Intent.DinnerPropose());
        meanings.one(
                "dinner.vote", match -> Numbers.position(match.words("which")).map(Intent.DinnerVote::new));
        meanings.always("dinner.close", new Intent.DinnerClose());
        meanings.always("dinner.cook", new Intent.DinnerCook());
        meanings.always("dinner.cancel", new Intent.DinnerCancel());
        meanings.one("week", match -> Optional.of(new Intent.WeekPlan(wishes.anywhere(match.clause()))));
        meanings.one(
                "week.swap", match -> Numbers.position(match.words("which")).map(Intent.WeekSwap::new));
    }

    private static Optional<Intent> elsewhere(Match match) {
        return match.slot("sign").inLongName(0) ? Optional.empty() : Optional.of(Meanings.NOTHING);
    }

    private static int guests(Match match) {
        return match.has("guests") ? Numbers.first(match.words("guests")).orElse(1) : 0;
    }

    /** "I'm out" leaves a dinner, unless it explains why a food belongs on the list. */
    private static Optional<Intent> out(Match match) {
        boolean aboutFood = !match.scene().topic().isEmpty() || match.scene().says(LIST);
        return aboutFood ? Optional.empty() : Optional.of(new Intent.DinnerLeave());
    }

    private static Optional<Intent> bring(Match match) {
        Listing brought = match.topic("foods");
        boolean food = brought.hasFood()
                || (!brought.edible().isEmpty() && !match.clause().has(GUESTS));
        return food ? Optional.of(new Intent.DinnerBring(brought.edible())) : Optional.empty();
    }
}
