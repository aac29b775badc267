import { defineMembers, memberMethod, property, type Declarations, type Type } from "../../../runtime/declare/index.js";
import { INDEX, WHERE } from "../../../runtime/declare/member.js";
import { itemOf, nullable } from "../../../runtime/declare/types.js";
import type { Collection, Value } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { answersTo, holds, looselyEqual, print } from "./values.js";

const yieldsItem = { typeFor: (owner: Type): Type => nullable(itemOf(owner)) };

export const collections: Declarations = {
  group: "UCI collections",
  members: [
    defineMembers<Collection>({
      space: "uci",
      owner: "collection",
      members: {
        Count: property("whole", "The number of elements.", ({ length }) => length),
        Any: property("bool", "Whether there are any.", ({ length }) => length > 0),
        First: property("any", "The first element, or null.", ({ items }) => items[0] ?? null, yieldsItem),
        Last: property("any", "The last element, or null.", ({ items }) => items.at(-1) ?? null, yieldsItem),
        Random: property(
          "any",
          "Any one element, or null.",
          ({ items }, { dice }) => dice.pick(items) ?? null,
          yieldsItem,
        ),
        Contains: memberMethod({
          summary: "Whether it holds an element, or one that a word names.",
          params: [arg.value("element")],
          returns: "bool",
          run: (collection, _, element) => holds(collection, element),
        }),
        [INDEX]: {
          ...yieldsItem,
          ...memberMethod({
            summary: "The element at a number counted from 0, or the first that a word names. Null if there is none.",
            params: [arg.value("key")],
            returns: "any",
            run: ({ items }: Collection, _, key) =>
              (typeof key === "number" ? items[key] : items.find((item) => answersTo(item, print(key)))) ?? null,
          }),
        },
        [WHERE]: {
          ...yieldsItem,
          ...memberMethod({
            summary: "The first element whose property has a value, or null.",
            params: [arg.opaque<(item: Value) => Value>("property"), arg.value("value")],
            returns: "any",
            run: ({ items }: Collection, _, read, value) =>
              items.find((item) => looselyEqual(read(item), value)) ?? null,
          }),
        },
      },
      unsimulated: "Add Remove RemoveAt Insert Clear IndexOf Capacity ToArray ToList Where Select Sort Reverse".split(
        " ",
      ),
    }),
  ],
};
