import { SimIntercom } from "../../../sim/scpsl/intercom/host.js";
import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { cancelling, printers } from "./listen.js";

covers("CASSIE and intercom");

describe("CASSIE", () => {
  test.each([
    ['noJingle "one two"', 1.2],
    ['jingle "one two"', 4.2],
    ['noJingle "one . two"', 1.7],
    ['noJingle "one pitch_0.5 two pitch_2 three"', 2.1],
    ['noJingle "jam_050_3 one yield_2"', 2.6],
    ['noJingle "pitch_0 one"', 60],
    ['noJingle "pitch_x one"', 0.6],
    ['noJingle ""', 0],
  ])("Cassie %s takes %d seconds", (rest, duration) => {
    expect(stage().run(`Cassie ${rest}`).records("cassie")).toMatchObject([{ duration }]);
  });

  test("records announcements at once, and speaks them in turn", () => {
    const game = stage().run(
      'Cassie noJingle "a b" "A, B" 50%\nCassie noJingle "c d e"\nwait_until {IsCassieSpeaking} is false\nPrint "quiet"',
    );
    expect(game.records("cassie")).toMatchObject([
      { text: "a b", subtitles: "A, B", glitchScale: 0.5 },
      { time: 0, subtitles: "" },
    ]);
    expect(game.wait(5).records("print")[0].time).toBe(3);
  });

  test("can be cut off, by a script or a restart", () => {
    const game = stage().run('Cassie jingle "a"');
    expect([game.sim.runtime.isIdle, game.run("ClearCassie").sim.runtime.isIdle]).toEqual([false, true]);
    game.run('Cassie jingle "a"').sim.restartRound();
    expect(game.show("IsCassieSpeaking")).toBe("false");
  });

  test("fires events, and can be cancelled", () => {
    const game = stage(printers("CassieAnnouncing {$evWords}", "CassieAnnounced {$evMakeNoise}")).run(
      'Cassie jingle "a"',
    );
    expect(game.prints).toEqual(["CassieAnnouncing a", "CassieAnnounced true"]);
    expect(stage(cancelling("CassieAnnouncing")).run('Cassie jingle "a"').records("cassie")).toEqual([]);
  });

  test("speaks to some players outside the queue", () => {
    const game = stage().run('PlayerCassie @bo noJingle "a" "A"');
    expect(game.records("cassie")).toMatchObject([{ to: ["bo"], text: "a", subtitles: "A", jingle: false }]);
    expect(game.show("IsCassieSpeaking")).toBe("false");
  });
});

describe("the intercom", () => {
  const info = (game, ...options) => options.map((option) => game.show(`IntercomInfo ${option}`));
  const use = (game, player) => game.sim.world.part(SimIntercom).use(player);

  test("goes from use to cooldown to ready", () => {
    const game = stage().run("SetIntercomState InUse");
    const now = () => info(game, "state", "speechTimeLeft", "cooldown");
    expect(game.wait(5) && now()).toEqual(["InUse", "15s", "0s"]);
    expect(game.wait(75) && now()).toEqual(["Cooldown", "0s", "1m"]);
    expect(game.wait(60) && now()).toEqual(["Ready", "0s", "0s"]);
  });

  test("has one speaker, until they die", () => {
    const game = stage(printers("UsingIntercom", "UsedIntercom {@evPlayer -> name}"));
    expect([use(game, game.ada), use(game, game.bo)]).toEqual([true, false]);
    game.run("@who = IntercomInfo speaker\nPrint {@who -> name}\nKill @ada\nPrint {AmountOf {IntercomInfo speaker}}");
    expect(game.prints).toEqual(["UsingIntercom", "ada", "UsedIntercom ada", "0"]);
  });

  test("shows a text until the restart", () => {
    const game = stage().run('SetIntercomText "Hello"');
    expect(info(game, "textOverride")).toEqual(["Hello"]);
    game.sim.restartRound();
    expect(info(game, "textOverride")).toEqual([""]);
  });
});
