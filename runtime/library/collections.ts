import { arg, defineMembers, defineMethod, property, type Declarations } from "../declare/index.js";
import { itemOf } from "../declare/types.js";
import { ScriptError, SoftError } from "../errors.js";
import { add, divide } from "../values/decimal.js";
import { sameValue, valueKey } from "../values/equality.js";
import { plural } from "../values/show.js";
import { checkCollectionLength, Collection, type Value } from "../values/value.js";

const variable = arg.rebound(arg.collection("collection"));

function filled(collection: Collection): Collection {
  if (collection.length === 0) throw new SoftError("The collection is empty. Test -> isEmpty first.");
  return collection;
}

const numbersIn = ({ items }: Collection): number[] => items.filter((item) => typeof item === "number");
const sumOf = (collection: Collection): number => numbersIn(collection).reduce((sum, item) => add(sum, item), 0);

function noSuchItem({ length }: Collection, index: number): never {
  throw new ScriptError(
    `There is no item ${index} in a collection of ${plural(length, "item")}. They are counted from 1.`,
  );
}

export const collections: Declarations = {
  group: "Collections",
  renamed: {
    EmptyCollection: "Coll.Create",
    "Coll.Empty": "Coll.Create",
    CollectionContains: "Coll.Contains",
    CollectionFetch: "Coll.Fetch",
    CollectionInsert: "Coll.Insert",
    CollectionRemove: "Coll.Remove",
    CollectionRemoveAt: "Coll.RemoveAt",
    JoinCollections: "Coll.Join",
    SubtractCollections: "Coll.Subtract",
  },
  methods: [
    defineMethod({
      name: "Coll.Create",
      summary: "An empty collection.",
      returns: "collection",
      run: () => Collection.of([]),
    }),
    defineMethod({
      name: "Coll.Insert",
      summary: "Adds a value to the end of a collection variable. Copies made earlier stay as they were.",
      params: [variable, arg.value("value")],
      returns: "collection",
      onServer: { keeps: 1, collection: "insert" },
      run: (_, collection, value) => collection.append(value),
    }),
    defineMethod({
      name: "Coll.Fetch",
      summary: "The item at a position, counted from 1.",
      params: [arg.collection("collection"), arg.whole("index", { min: 1 })],
      returns: "any",
      run: (_, collection, index) =>
        index <= collection.length ? collection.at(index - 1) : noSuchItem(collection, index),
    }),
    defineMethod({
      name: "Coll.RemoveAt",
      summary: "Removes the item at a position from a collection variable. Past the end, it does nothing.",
      params: [variable, arg.whole("index", { min: 1 })],
      returns: "collection",
      run: (_, collection, index) => Collection.of(collection.items.toSpliced(index - 1, 1)),
    }),
    defineMethod({
      name: "Coll.Remove",
      summary: "Removes the first matches of a value from a collection variable, or all of them for -1.",
      params: [variable, arg.value("value"), arg.whole("matches", { min: -1, default: -1 })],
      returns: "collection",
      onServer: { collection: "remove" },
      run(_, collection, value, matches) {
        if (collection.length === 0)
          throw new ScriptError("Nothing can be removed from an empty collection. Test -> isEmpty first.");
        let left = matches < 0 ? Infinity : matches;
        const kept: Value[] = [];
        for (const item of collection.items) {
          if (left > 0 && sameValue(item, value)) left--;
          else kept.push(item);
        }
        return Collection.of(kept);
      },
    }),
    defineMethod({
      name: "Coll.Contains",
      summary: "Whether a collection holds a value.",
      params: [arg.collection("collection"), arg.value("value")],
      returns: "bool",
      run: (_, { items }, value) =>
        typeof value === "object" ? items.some((item) => sameValue(item, value)) : items.includes(value),
    }),
    defineMethod({
      name: "Coll.Join",
      summary: "Collections one after another, with any repeats.",
      params: [arg.many(arg.collection("collections"))],
      returns: "collection",
      onServer: { collection: "combine" },
      run(_, parts) {
        checkCollectionLength(parts.reduce((length, part) => length + part.length, 0));
        return Collection.of(([] as Value[]).concat(...parts.map(({ items }) => items as Value[])));
      },
    }),
    defineMethod({
      name: "Coll.Subtract",
      summary: "A collection without the values that others hold.",
      params: [arg.collection("collection"), arg.many(arg.collection("others"))],
      returns: "collection",
      onServer: { collection: "combine" },
      run(_, { items }, others) {
        const unwanted = new Set(others.flatMap((other) => other.items.map(valueKey)));
        return Collection.of(items.filter((item) => !unwanted.has(valueKey(item))));
      },
    }),
    defineMethod({
      name: "CollectionLength",
      summary: "The number of items in a collection.",
      portable: "{&collection -> length}",
      params: [arg.collection("collection")],
      returns: "whole",
      run: (_, { length }) => length,
    }),
  ],
  members: [
    defineMembers<Collection>({
      space: "ser",
      owner: "collection",
      members: {
        length: property("whole", "The number of items.", (collection) => collection.length, { tests: "items" }),
        isEmpty: property("bool", "Whether it has no items.", (collection) => collection.length === 0, {
          tests: "items",
        }),
        first: property("any", "The first item.", (collection) => filled(collection).at(0), {
          typeFor: itemOf,
          needsItems: true,
        }),
        last: property("any", "The last item.", (collection) => filled(collection).at(collection.length - 1), {
          typeFor: itemOf,
          needsItems: true,
        }),
        random: property(
          "any",
          "Any one item.",
          (collection, { dice }) => dice.pick(filled(collection).items) as Value,
          { typeFor: itemOf, needsItems: true },
        ),
        sum: property("number", "The sum of the items that are numbers.", sumOf),
        average: property("number", "Their average, or 0 without any.", (collection) =>
          divide(sumOf(collection), numbersIn(collection).length || 1),
        ),
      },
    }),
  ],
};
