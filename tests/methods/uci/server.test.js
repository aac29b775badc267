import { covers } from "../../support/covers.js";
import { uciStage, withAda } from "./support.js";

covers("UCI server, round and warhead", "UCI announcer and logger");

const [T, F] = ["True", "False"];

describe("Server", () => {
  test("properties", () => {
    const game = uciStage();
    // prettier-ignore
    game.expectMembers("Server", {
      PlayerCount: "2", "Players.Count": "2", Port: "7777", IpAddress: "127.0.0.1", Tps: "60", MaxTps: "60", "Host.IsHost": T,
    });
    game.expectSettable("Server", { MaxPlayers: "12", FriendlyFire: T, ServerListName: "Site 02" });
    expect(game.show("ServerInfo maxPlayers")).toBe("12");
  });

  test("messages", () => {
    const game = withAda({ rank: "admin" });
    game.act('Server::SendBroadcast("hi", 3)', "Server::ClearBroadcasts()", "Server::ClearBroadcasts(Target)");
    expect(game.records("broadcast")).toMatchObject([{ to: ["ada", "bo"], text: "hi", duration: 3 }]);
    expect(game.records("clearBroadcasts").map(({ to }) => to)).toEqual([["ada", "bo"], ["bo"]]);
    game.act('Server::SendAdminChatMessage("psst")');
    expect(game.records("consoleMessage")).toMatchObject([{ to: ["ada"], text: "psst" }]);
  });

  test("commands", () => {
    const game = uciStage().act('Server::RunCommand("/bc 5 hi")', "Server::Shutdown()");
    expect(game.records("command").map(({ line }) => line)).toEqual(["/bc 5 hi", "exit"]);
  });
});

describe("Round", () => {
  test("starts, lasts and ends", () => {
    const game = withAda({ role: "Scp096" });
    game.expectMembers("Round", { IsRoundStarted: F, "End()": F });
    game.expectSettable("Round", { IsLobbyLocked: F, IsLocked: T });
    game.act("Round::Start()").wait(90);
    game.expectMembers("Round", { IsRoundInProgress: T, Duration: "00:01:30", SurvivingSCPs: "1", "End()": F });
    game.expectMembers("Round", { "End(true)": T, IsRoundEnded: T, IsRoundStarted: T });
  });

  test.each(["Round::Restart(true)", "Server::Restart()"])("%s goes back to the lobby", (line) => {
    expect(uciStage().act("Round::Start()", line).wait(0.1).sim.host.round().phase).toBe("lobby");
  });
});

test("Warhead", () => {
  const game = uciStage();
  game.expectSettable("Warhead", { IsAuthorized: T, LeverStatus: T, IsLocked: F });
  game.act("Warhead::Start()").wait(10).expectMembers("Warhead", { IsDetonationInProgress: T, DetonationTime: "80" });
  expect(game.act("Warhead::Stop()").read("Warhead.IsDetonationInProgress")).toBe(F);
  game.expectSettable("Warhead", { DetonationTime: "45" });
  game.act("Warhead::Shake()", "Warhead::Detonate()");
  game.expectMembers("Warhead", { IsDetonated: T, IsDetonationInProgress: F });
  expect(game.records("shake")).not.toEqual([]);
});

describe("Announcer", () => {
  test.each([
    ['Announcer::Message("a")', { subtitles: "", jingle: true }],
    ['Announcer::Message("a", "A", false, 0, 0.5)', { subtitles: "A", jingle: false, glitchScale: 0.5 }],
    ['Cassie::Message("a", false, false, true, "A")', { subtitles: "A", jingle: false }],
    ['Cassie::Message("a", false, true, false, "A")', { subtitles: "", jingle: true }],
    ['Cassie::Announce("a", false, true, true)', { subtitles: "", jingle: true }],
    ['Cassie::GlitchyMessage("a", 0.2, 0.4)', { glitchScale: 0.4 }],
  ])("%s", (line, fields) => expect(uciStage().act(line).records("cassie")).toMatchObject([{ text: "a", ...fields }]));

  test("is cut off", () => {
    const game = uciStage().act('Cassie::Message("one two three")').wait(1);
    expect([game.read("Cassie.IsSpeaking"), game.act("Cassie::Clear()").read("Cassie.IsSpeaking")]).toEqual([T, F]);
  });
});

test("Logger has a colour for each level", () => {
  const calls = ["Info(1)", "Warn(2)", "Error(3)", "Debug(4)", "Debug(5, false)", "Raw(6, Cyan)"];
  const game = uciStage().act(...calls.map((call) => `Logger::${call}`), "Log::Info(7)");
  const lines = game.records("print").map(({ text, color }) => `${text} ${color}`);
  expect(lines).toEqual(["1 White", "2 Yellow", "3 Red", "4 Gray", "6 Cyan", "7 White"]);
});
