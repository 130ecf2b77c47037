package dev.potluck.plans;

import static dev.potluck.plans.Wording.WORDS;

import dev.potluck.cluster.Futures;
import dev.potluck.conversation.Key;
import dev.potluck.conversation.Routes;
import dev.potluck.conversation.Step;
import dev.potluck.conversation.Subject;
import dev.potluck.conversation.Turn;
import dev.potluck.delivery.Hub;
import dev.potluck.messages.Block;
import dev.potluck.messages.Command;
import dev.potluck.messages.Reply;
import dev.potluck.plans.limits.Usage;
import dev.potluck.plans.premium.Account;
import dev.potluck.plans.premium.Freshness;
import dev.potluck.plans.premium.Membership;
import dev.potluck.plans.premium.Memberships;
import dev.potluck.plans.premium.Pass;
import dev.potluck.plans.premium.Purchases;
import dev.potluck.plans.premium.Subscription;
import dev.potluck.plans.premium.Tier;
import dev.potluck.understanding.Intent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** /plan: the tier, what has been used of it, and the way to stop paying. */
final class PlanTalk implements Subject {
    private static final Logger LOG = LoggerFactory.getLogger(PlanTalk.class);
    private static final Key<Customer> SHOW = new Key<>("plan.show", Customer.class);
    private static final Key<Account> ASK_TO_CANCEL = new Key<>("plan.cancel.ask", Account.class);
    private static final Key<Account> CANCEL = new Key<>("plan.cancel", Account.class);
    private static final Key<Subscription> STOP_RENEWAL = new Key<>("plan.cancel.send", Subscription.class);

    private final Hub hub;
    private final Memberships memberships;
    private final Allowances allowances;
    private final Checkouts checkouts;

    PlanTalk(Hub hub, Memberships memberships, Allowances allowances, Checkouts checkouts) {
        this.hub = hub;
        this.memberships = memberships;
        this.allowances = allowances;
        this.checkouts = checkouts;
    }

    @Override
    public void register(Routes routes) {
        routes.command(Command.of("plan", WORDS.say("plan.command")).asPersonal(), new Intent.PlanShow());
        routes.intent(Intent.PlanShow.class, (turn, intent) -> turn.later(SHOW, Customer.of(turn.event())));
        routes.job(SHOW, (customer, progress) -> look(customer));
        routes.action(ASK_TO_CANCEL, (turn, account) -> {
            turn.personal();
            turn.confirm(Reply.text(WORDS.say("cancel.question")), WORDS.say("button.cancel"), CANCEL, account);
        });
        routes.action(CANCEL, PlanTalk::cancel);
        routes.job(STOP_RENEWAL, (subscription, progress) -> stopRenewal(subscription));
    }

    private CompletableFuture<Step> look(Customer customer) {
        return memberships
                .of(customer.account(), Freshness.RECENT)
                .thenCompose(membership -> allowances
                        .usage(Allowance.MODEL, customer, membership)
                        .thenCombine(
                                allowances.usage(Allowance.VOICE, customer, membership),
                                (model, voice) -> turn -> show(
                                        turn,
                                        membership,
                                        List.of(line(Allowance.MODEL, model), line(Allowance.VOICE, voice)))));
    }

    private void show(Turn turn, Membership membership, List<String> usage) {
        Account account = Account.of(turn.event());
        boolean renews = !Purchases.renewing(turn.sql(), account, turn.now()).isEmpty();
        Reply reply = Reply.of(
                new Block.Title(title(membership, renews)),
                new Block.Bullets(usage),
                new Block.Note(WORDS.say("plan.unlimited")));
        for (Block block : waysToManage(membership, turn.chat().group())) {
            reply = reply.and(block);
        }
        if (renews) {
            reply = reply.row(turn.buttons().of(WORDS.say("button.cancel"), ASK_TO_CANCEL, account));
        } else if (membership.tier() == Tier.FREE && checkouts.sellOn(account.platform())) {
            reply = reply.row(Wording.upgradeButton(turn));
        }
        turn.personal();
        turn.reply(reply);
    }

    private List<Block> waysToManage(Membership membership, boolean group) {
        Set<Block> ways = new LinkedHashSet<>();
        for (Pass pass : membership.passes()) {
            checkouts.of(pass.source()).ifPresent(checkout -> ways.add(new Block.Note(checkout.howToCancel())));
            if (pass.manageUrl() != null && !group) {
                ways.add(new Block.Link(WORDS.say("plan.manage"), pass.manageUrl()));
            }
        }
        return List.copyOf(ways);
    }

    private String title(Membership membership, boolean renews) {
        if (membership.tier() == Tier.FREE) {
            return WORDS.say("plan.free");
        }
        return membership
                .until()
                .filter(hub.clock().instant()::isBefore)
                .map(end -> WORDS.say(renews ? "plan.renews" : "plan.until", Wording.date(end)))
                .orElse(WORDS.say("plan.premium"));
    }

    private static String line(Allowance allowance, Usage usage) {
        String name = WORDS.say(allowance.id() + ".name");
        String most = Wording.number(usage.most());
        if (usage.most() == 0) {
            return WORDS.say("plan.excluded", name);
        }
        if (usage.used() == 0) {
            return WORDS.say("plan.unused", name, most);
        }
        String used = Wording.number(Math.min(usage.used(), usage.most()));
        return WORDS.say("plan.used", name, used, most, Wording.waitOf(usage.nextFree()));
    }

    private static void cancel(Turn turn, Account account) {
        List<Subscription> renewing = Purchases.renewing(turn.sql(), account, turn.now());
        renewing.forEach(subscription -> turn.later(STOP_RENEWAL, subscription));
        if (renewing.isEmpty()) {
            turn.personal();
            turn.say(WORDS.say("cancel.nothing"));
        }
    }

    private CompletableFuture<Step> stopRenewal(Subscription subscription) {
        Account account = subscription.account();
        return Futures.attempt(() -> checkouts
                        .of(account.platform())
                        .orElseThrow()
                        .cancel(account.id(), subscription.firstPurchase()))
                .handle((done, failure) -> {
                    if (failure != null) {
                        LOG.warn(
                                "Could not cancel on {}: {}",
                                account.platform(),
                                Futures.cause(failure).toString());
                    }
                    return turn -> {
                        if (failure == null) {
                            Purchases.setRenewal(turn.sql(), account, new Purchases.Renewal(subscription.id(), false));
                        }
                        turn.personal();
                        turn.say(WORDS.say(failure == null ? "cancel.done" : "cancel.failed"));
                    };
                });
    }
}
