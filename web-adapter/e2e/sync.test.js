import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { startPotluck } from "./support/potluck.js";
import { App, Conflict, complaints } from "./support/watermelon.js";

const LIST = "shopping_items";
const PANTRY = "pantry_items";
const FOODS = ["milk", "eggs", "egg", "rice", "lemons", "flour", "butter", "zorblax"];
const SEEDS = [1, 2, 3, 4, 5, 6];
const STEPS = 120;

class LostAnswer extends Error {}
const loseAnswer = () => Promise.reject(new LostAnswer());

let potluck;
before(async () => (potluck = await startPotluck()));
after(() => potluck.stop());

async function twoApps(user) {
  const apps = [new App(potluck.url, user), new App(potluck.url, user)];
  await settle(apps);
  return apps;
}

async function settle(apps) {
  for (const app of [...apps, ...apps]) {
    await app.sync();
  }
}

async function assertConverged(user, apps) {
  const [first, second] = await Promise.all(apps.map((app) => app.contents()));
  const newcomer = new App(potluck.url, user);
  await newcomer.sync();
  assert.deepEqual(first, second);
  assert.deepEqual(first, await newcomer.contents());

  const chat = await potluck.api(`/v1/users/${user}`);
  const lines = (rows) =>
    rows
      .filter((row) => !row.ticked)
      .map((row) => `${row.name} ${row.quantity} ${row.unit}`)
      .sort();
  assert.deepEqual(lines(first[PANTRY]), lines(chat.pantry));
  assert.deepEqual(lines(first[LIST]), lines(chat.shoppingList));
  for (const items of [chat.pantry, chat.shoppingList]) {
    assert.equal(new Set(items.map((item) => item.food ?? item.name)).size, items.length, "one line a food");
  }
  return first;
}

test("two devices that add milk offline end with one line, even if an answer is lost", async () => {
  const apps = await twoApps("milk");
  await apps[0].create(LIST, { name: "milk", quantity: 1, unit: "l" });
  await apps[1].create(LIST, { name: "Milk", quantity: 2, unit: "l" });
  await apps[0].sync();
  await assert.rejects(apps[1].sync({ afterPush: loseAnswer }), LostAnswer);
  await settle(apps);

  const { [LIST]: list } = await assertConverged("milk", apps);
  assert.deepEqual(
    list.map((row) => [row.name, row.quantity]),
    [["milk", 3]],
  );
  assert.deepEqual(complaints, []);
});

test("edits to different fields both survive, by way of a conflict", async () => {
  await potluck.say("fields", "/buy flour");
  const apps = await twoApps("fields");
  await apps[0].update((await apps[0].records(LIST))[0], { quantity: 2, unit: "kg" });
  await apps[1].update((await apps[1].records(LIST))[0], { note: "organic" });
  await assert.rejects(apps[1].sync({ beforePush: () => apps[0].sync() }), Conflict);
  await settle(apps);

  const { [LIST]: list } = await assertConverged("fields", apps);
  assert.deepEqual(
    list.map((row) => [row.quantity, row.unit, row.note]),
    [[2, "kg", "organic"]],
  );
  assert.deepEqual(complaints, []);
});

test("joining a household swaps the kitchen, and keeps an addition that was waiting", async () => {
  await potluck.say("mover", "/buy rice");
  await potluck.say("mover", "/buy lemons", { chat: "flat" });
  const apps = await twoApps("mover");
  await apps[0].create(LIST, { name: "butter" });
  await potluck.say("mover", "/household join", { chat: "flat" });
  await settle(apps);

  const { [LIST]: list } = await assertConverged("mover", apps);
  assert.deepEqual(list.map((row) => row.name).sort(), ["butter", "lemons"]);
});

for (const seed of SEEDS) {
  test(`two apps and the chat converge after random offline edits, seed ${seed}`, async () => {
    const user = `seed-${seed}`;
    const apps = await twoApps(user);
    const pick = picker(seed);
    // No random step touches these, so a sync that dropped edits would show.
    const keepsakes = [];
    const chat = () =>
      potluck.say(user, pick([`/buy 2 ${pick(FOODS)}`, `/add ${pick(FOODS)}`, `/remove ${pick(FOODS)}`]));
    const onRecord = async (app, table, act) => {
      const record = pick((await app.records(table)).filter((each) => !keepsakes.includes(each._raw.name)));
      return record && act(record);
    };
    const edit = (app, table, columns) => onRecord(app, table, (record) => app.update(record, columns));
    const steps = [
      chat,
      async () => {
        await chat();
        await potluck.say(user, "/undo");
      },
      (app) => app.create(pick([LIST, PANTRY]), { name: pick(FOODS), quantity: pick([null, 1, 3]) }),
      (app) => app.create(LIST, { name: pick(FOODS), ticked: pick([false, false, true]) }),
      (app) => app.create(LIST, { name: keepsakes[keepsakes.push(`keepsake${keepsakes.length}x`) - 1] }),
      (app) => app.create("recipes", { title: `Baked ${pick(FOODS)}`, ingredients: JSON.stringify([pick(FOODS)]) }),
      (app) => edit(app, LIST, { ticked: pick([true, false]) }),
      (app) =>
        edit(
          app,
          pick([LIST, PANTRY]),
          pick([{ quantity: pick([null, 2, 5]) }, { unit: "kg" }, { note: "ripe" }, { name: pick(FOODS) }]),
        ),
      (app) => edit(app, "recipes", { servings: pick([2, 4]) }),
      (app) => onRecord(app, pick([LIST, PANTRY, "recipes"]), (record) => app.remove(record)),
      (app) => app.sync(pick([{}, {}, { beforePush: chat }, { afterPush: loseAnswer }])),
    ];
    for (let step = 0; step < STEPS; step++) {
      await pick(steps)(pick(apps)).catch((failure) =>
        assert.ok(failure instanceof Conflict || failure instanceof LostAnswer, failure),
      );
    }
    await settle(apps);

    const { [LIST]: list } = await assertConverged(user, apps);
    assert.ok(keepsakes.length > 0);
    assert.deepEqual(
      list
        .map((row) => row.name)
        .filter((name) => keepsakes.includes(name))
        .sort(),
      keepsakes.sort(),
    );
  });
}

/** Picks from arrays by a linear congruential generator, so that a seed names one run. */
function picker(seed) {
  let state = seed;
  return (choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  };
}
