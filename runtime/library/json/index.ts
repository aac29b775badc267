import { arg, defineMembers, defineMethod, property, type Declarations } from "../../declare/index.js";
import { ScriptError, SoftError } from "../../errors.js";
import { suggest } from "../../nearest.js";
import { quote, show, showTimeSpan } from "../../values/show.js";
import { Collection, Color, Duration, type Literal, type Value } from "../../values/value.js";
import { requireJsonObject } from "./parse.js";
import { JsonToken } from "./token.js";
import { jsonAsText } from "./write.js";

export const jsonObject = arg.reference("json", "JObject");

/** A literal as the real plugin writes it, in requests and in databases. */
export function literalToken(value: Literal): JsonToken {
  if (typeof value === "number") return JsonToken.decimal(value);
  if (value instanceof Duration) return JsonToken.of(showTimeSpan(value.ms));
  return JsonToken.of(value instanceof Color ? value.hex : value);
}

function asText(token: JsonToken): string {
  const { literal } = token;
  if (typeof literal === "boolean") return literal ? "True" : "False";
  return literal !== undefined ? show(literal) : token.type === "Null" ? "" : jsonAsText(token);
}

function valueOf(token: JsonToken): Value {
  return token.type === "Null" ? null : (token.literal ?? token);
}

function keyOf(token: JsonToken): string {
  const holder = token.type === "Property" ? token : token.parent;
  if (holder?.type === "Property") return holder.text;
  throw new SoftError("This piece of JSON is not under a key, so it has no name.");
}

function descend(token: JsonToken, key: string): JsonToken {
  const found = token.get(key);
  if (found) return found;
  if (token.type !== "Object")
    throw new ScriptError(`${token.path} is not a JSON object, so it has no key ${quote(key)}.`);
  const keys = token.children.map(({ text }) => text);
  throw new ScriptError(`The JSON object has no key ${quote(key)}. ${suggest(key, keys)}`.trim());
}

const sibling = ({ parent, index }: JsonToken, step: number): JsonToken | null =>
  parent?.children[index + step] ?? null;

export const json: Declarations = {
  group: "JSON",
  renamed: {
    CreateJSON: "JSON.Create",
    AppendJSON: "JSON.Add",
    ParseJSON: "JSON.Parse",
    FormatToReadableJSON: "JSON.FormatToReadable",
  },
  subkinds: { JToken: ["JObject"] },
  methods: [
    defineMethod({
      name: "JSON.Create",
      summary: "An empty JSON object.",
      returns: "ref:JObject",
      run: () => new JsonToken("Object"),
    }),
    defineMethod({
      name: "JSON.Parse",
      summary: "Reads text that spells a JSON object. Single quotes will do for double ones.",
      params: [arg.text("text")],
      returns: "ref:JObject",
      run: (_, text) => requireJsonObject(text, (reason) => `The text ${quote(text)} is not a JSON object: ${reason}.`),
    }),
    defineMethod({
      name: "JSON.Add",
      summary: "Sets a key of a JSON object, and returns that same object.",
      params: [jsonObject, arg.text("key"), arg.literal("value")],
      returns: "ref:JObject",
      run(_, object, key, value) {
        object.set(key, literalToken(value));
        return object;
      },
    }),
    defineMethod({
      name: "JSON.FormatToReadable",
      summary: "A JSON object as text, indented by two spaces.",
      params: [jsonObject],
      returns: "text",
      run: (_, object) => jsonAsText(object),
    }),
    defineMethod({
      name: "JSONInfo",
      summary: "The value under a key of a JSON object. Further keys lead into the objects inside it.",
      portable: "{*json -> key -> value}",
      params: [jsonObject, arg.many(arg.text("keys"))],
      returns: "any",
      run(_, object, keys) {
        const token = keys.reduce(descend, object);
        return token.literal ?? token;
      },
    }),
  ],
  members: [
    defineMembers<JsonToken>({
      space: "ser",
      owner: "ref:JToken",
      lookup: (token, key) => token.get(key),
      members: {
        type: property("text", "Object, Array, Property, Integer, Float, String, Boolean or Null.", ({ type }) => type),
        name: property("text", "The key that it is, or is under.", keyOf),
        path: property("text", "The way to it from the root, such as players[0].name.", ({ path }) => path),
        root: property("ref:JToken", "The outermost object.", ({ root }) => root),
        parent: property("ref:JToken", "The array, property or object that holds it.", ({ parent }) => parent),
        children: property("list:ref:JToken", "An array's items, or an object's properties.", ({ children }) =>
          Collection.of(children),
        ),
        count: property("whole", "The number of its children.", ({ children }) => children.length),
        hasValues: property("bool", "Whether it has children.", ({ children }) => children.length > 0),
        first: property("ref:JToken", "Its first child.", ({ children }) => children[0] ?? null),
        last: property("ref:JToken", "Its last child.", ({ children }) => children.at(-1) ?? null),
        next: property("ref:JToken", "Its parent's next child.", (token) => sibling(token, 1)),
        previous: property("ref:JToken", "Its parent's previous child.", (token) => sibling(token, -1)),
        value: property("any", "A string, number or bool as a literal; for a property, the JSON under it.", (token) =>
          token.type === "Property" ? token.children[0] : valueOf(token),
        ),
        asText: property("text", "A string's contents, or anything else spelt out.", asText),
        asString: property("text", "A string's contents, or anything else spelt out.", asText, { portable: "asText" }),
        asNumber: property(
          "literal",
          "Its number, or 0 if it is none. A whole number of over 15 digits comes as text.",
          (token) => (token.isNumber && token.literal) || 0,
        ),
        asBool: property("bool", "Whether it is the JSON value true.", ({ literal }) => literal === true),
      },
    }),
  ],
};
