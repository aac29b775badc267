import { Votes } from "../../../sim/scpsl/votes/host.js";
import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";

covers("Votes");

const OPTIONS = '{VoteOption yes "Sure"} {Vote.CreateOption no "Never"}';
const ASK = `$result = StartVoteAndWait "Restart?" @ada ${OPTIONS}\nPrint $result`;
const cast = (game, name, key) => game.sim.world.part(Votes).cast(game[name], key);

test.each([
  [[], "none"],
  [["ada no"], "no"],
  [["ada yes", "bo no"], "tie"],
  [["ada yes", "bo no", "bo YES"], "yes"],
])("after 30 seconds, the ballots %j give %s", (ballots, result) => {
  const game = stage().run(ASK);
  for (const ballot of ballots) cast(game, ...ballot.split(" "));
  expect(game.wait(29.9).prints).toEqual([]);
  expect(game.wait(0.2).prints).toEqual([result]);
  expect(game.records("voteStart")).toMatchObject([{ player: "ada", text: "Restart?", options: ["yes", "no"] }]);
  expect(game.records("voteEnd")).toMatchObject([{ time: 30, result }]);
});

test("Vote.Start goes on at once, and a second vote waits its turn", () => {
  const game = stage().run(`StartVote "First?" _ ${OPTIONS}\nPrint started\n${ASK}`);
  expect(game.prints).toEqual(["started"]);
  cast(game, "ada", "yes");
  cast(game.wait(31), "ada", "no");
  expect(game.wait(30).records("voteEnd")).toMatchObject([
    { text: "First?", counts: [1, 0] },
    { text: "Restart?", counts: [0, 1] },
  ]);
});

test("the ballot of somebody who leaves is not counted", () => {
  const game = stage().run(ASK);
  cast(game, "bo", "no");
  game.sim.leave(game.bo);
  expect(() => cast(game, "bo", "no")).toThrow("has left");
  expect(game.wait(31).prints).toEqual(["none"]);
});

test("casting needs an open vote and one of its options, and a restart ends the vote", () => {
  const game = stage().run(ASK);
  expect(() => cast(game, "ada", "maybe")).toThrow("Use one of: yes, no.");
  game.sim.restartRound();
  expect(() => cast(game, "ada", "yes")).toThrow("No vote is open");
  expect(game.wait(31).records("voteEnd")).toEqual([]);
});

test.each([
  [`Vote.Start "?" _ ${OPTIONS} {VoteOption Yes "Again"}`, /Two options/],
  [`repeat 12\nVote.Start "?" _ ${OPTIONS}\nend`, /10 votes are waiting/],
])("%j fails", (lines, message) => {
  expect(stage().attempt(lines)).toEqual([expect.stringMatching(message)]);
});

test("an option reads back", () => {
  expect(stage().run('*o = VoteOption yes "Sure"\nPrint "{*o -> option} {*o -> displayText}"').prints).toEqual([
    "yes Sure",
  ]);
});
