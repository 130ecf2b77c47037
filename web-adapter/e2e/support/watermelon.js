import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { Database, Model, appSchema, tableSchema } = require("@nozbe/watermelondb");
const { default: LokiJSAdapter } = require("@nozbe/watermelondb/adapters/lokijs");
const { default: logger } = require("@nozbe/watermelondb/utils/common/logger");
const { synchronize } = require("@nozbe/watermelondb/sync");

const optional = (type, ...names) => names.map((name) => ({ name, type, isOptional: true }));
const ITEM = [
  { name: "name", type: "string" },
  ...optional("number", "quantity"),
  ...optional("string", "unit", "note"),
];
const COLUMNS = {
  pantry_items: ITEM,
  shopping_items: [...ITEM, { name: "ticked", type: "boolean" }],
  recipes: [
    { name: "title", type: "string" },
    { name: "servings", type: "number" },
    ...optional("string", "ingredients"),
  ],
};

/** What WatermelonDB has found wrong with the server's answers. */
export const complaints = [];
logger.silence();
logger.error = (error) => complaints.push(String(error));

export class Conflict extends Error {}

/** A mobile app's database, synchronized as WatermelonDB's manual shows. */
export class App {
  #url;
  #database;

  constructor(serverUrl, user) {
    const tables = Object.entries(COLUMNS).map(([name, columns]) => tableSchema({ name, columns }));
    this.#url = `${serverUrl}/v1/users/${user}/sync`;
    this.#database = new Database({
      adapter: new LokiJSAdapter({
        dbName: crypto.randomUUID(),
        schema: appSchema({ version: 1, tables }),
        useWebWorker: false,
        useIncrementalIndexedDB: false,
        extraLokiOptions: { autosave: false },
      }),
      modelClasses: tables.map(
        ({ name }) =>
          class extends Model {
            static table = name;
          },
      ),
    });
  }

  /** The hooks run between pull and push, and between the server's answer and WatermelonDB hearing of it. */
  sync({ beforePush, afterPush } = {}) {
    return synchronize({
      database: this.#database,
      pullChanges: async ({ lastPulledAt }) => (await fetch(`${this.#url}?last_pulled_at=${lastPulledAt}`)).json(),
      pushChanges: async ({ changes, lastPulledAt }) => {
        await beforePush?.();
        const response = await fetch(`${this.#url}?last_pulled_at=${lastPulledAt}`, {
          method: "POST",
          body: JSON.stringify(changes),
        });
        if (!response.ok) {
          throw new (response.status === 409 ? Conflict : Error)(await response.text());
        }
        await afterPush?.();
      },
    });
  }

  records(table) {
    return this.#database.get(table).query().fetch();
  }

  /** Every table's rows, in the order of their ids. */
  async contents() {
    const contents = {};
    for (const table of Object.keys(COLUMNS)) {
      contents[table] = (await this.records(table))
        .map((record) => ({ ...record._raw }))
        .sort((a, b) => a.id.localeCompare(b.id));
    }
    return contents;
  }

  create(table, columns) {
    return this.#database.write(() => this.#database.get(table).create(setting(columns)));
  }

  update(record, columns) {
    return this.#database.write(() => record.update(setting(columns)));
  }

  remove(record) {
    return this.#database.write(() => record.markAsDeleted());
  }
}

function setting(columns) {
  return (record) => Object.entries(columns).forEach(([name, value]) => record._setRaw(name, value));
}
