import { defineMembers, defineMethod, property, type Declarations } from "../../../runtime/declare/index.js";
import { Pending } from "../../../runtime/engine/pending.js";
import { ScriptError } from "../../../runtime/errors.js";
import { quote } from "../../../runtime/values/show.js";
import type { Player } from "../../../runtime/values/value.js";
import * as arg from "../arg.js";
import { voteResult, type Vote, type VoteOption } from "./model.js";

const plugin = "Callvote";
const params = [
  arg.text("question"),
  arg.player("asker", { optional: true }),
  arg.many(arg.reference("options", "VoteOption")),
] as const;

function toVote(question: string, asker: Player | undefined, options: readonly VoteOption[]): Vote {
  const keys = options.map(({ option }) => option.toLowerCase());
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  if (repeated === undefined) return { question, asker, options };
  throw new ScriptError(`Two options of the vote have the key ${quote(repeated)}. Give each its own.`);
}

export const votes: Declarations = {
  group: "Votes",
  renamed: { VoteOption: "Vote.CreateOption", StartVote: "Vote.Start", StartVoteAndWait: "Vote.StartAndWait" },
  methods: [
    defineMethod({
      name: "Vote.CreateOption",
      summary: "One answer for a vote: the key that players type, and the words that they see.",
      plugin,
      params: [arg.text("key", { noSpaces: true }), arg.text("displayText")],
      returns: "ref:VoteOption",
      run: (_, option, displayText) => ({ kind: "VoteOption" as const, option, displayText }),
    }),
    defineMethod({
      name: "Vote.Start",
      summary: "Starts a vote, and goes on at once. With _ as the asker, the server asks.",
      plugin,
      params,
      needs: ["startVote"],
      run: ({ host }, question, asker, options) => host.startVote(toVote(question, asker, options), () => {}),
    }),
    defineMethod({
      name: "Vote.StartAndWait",
      summary: 'Starts a vote and waits for its end. Returns the winning key, "tie", or "none" if nobody voted.',
      plugin,
      params,
      returns: "text",
      needs: ["startVote"],
      waits: true,
      run({ host }, question, asker, options) {
        const vote = toVote(question, asker, options);
        const result = new Pending<string>();
        host.startVote(vote, (counts) => result.resolve(voteResult(vote, counts)));
        return result;
      },
    }),
  ],
  members: [
    defineMembers<VoteOption>({
      space: "ser",
      owner: "ref:VoteOption",
      members: {
        option: property("text", "The key that players type.", ({ option }) => option),
        displayText: property("text", "The words that players see.", ({ displayText }) => displayText),
      },
    }),
  ],
};
