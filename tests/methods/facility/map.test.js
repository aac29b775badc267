import { ENUMS } from "../../../games/scpsl/enums.js";
import { covers } from "../../support/covers.js";
import { codesOf, stage } from "../../support/play.js";
import { cancelling, give, listed, printers } from "./listen.js";

covers("Map");

describe("the layout", () => {
  const { host, world } = stage().sim;
  const ZONES = { Lcz: "LightContainment", Hcz: "HeavyContainment", Ez: "Entrance", Out: "Surface", Sur: "Surface" };
  const zoneOf = (name) => ZONES[Object.keys(ZONES).find((prefix) => name.startsWith(prefix))] ?? "Other";

  test("has each named room, door and elevator once, in its zone", () => {
    for (const name of ENUMS.RoomName.filter((each) => each !== "Unnamed"))
      expect(host.rooms().flatMap((room) => (room.name === name ? room.zone : []))).toEqual([zoneOf(name)]);
    for (const name of ENUMS.DoorName.filter((each) => each !== "None"))
      expect(host.doors().flatMap((door) => (door.doorName === name ? door.zone : []))).toEqual([zoneOf(name)]);
    expect(host.elevators().map(({ group }) => group)).toEqual(ENUMS.ElevatorGroup);
  });

  test("joins every room but the pocket dimension", () => {
    const reached = new Set([host.rooms()[0]]);
    for (const room of reached) room.adjacentRooms.forEach((each) => reached.add(each));
    expect(host.rooms().flatMap((room) => (reached.has(room) ? [] : room.name))).toEqual(["Pocket"]);
  });

  test("puts everything inside its room", () => {
    for (const room of host.rooms()) expect(host.roomAt(room.position)).toBe(room);
    for (const door of host.doors()) expect(host.roomAt(door.position)).toBe(door.rooms[0]);
    for (const thing of [...host.teslas(), ...host.generators()]) expect(host.roomAt(thing.position)).toBe(thing.room);
    for (const exit of host.pocketExits()) expect(host.roomAt(exit).zone).not.toBe("Other");
  });

  test.each([
    [-37, 313, -140, "Outside"],
    [0, 0, 0, undefined],
    [-500, 100, 0, undefined],
    [0, 100, 500, undefined],
    [5000, 300, 0, undefined],
    [0, 5000, 0, undefined],
  ])("(%d, %d, %d) is in %s", (x, y, z, name) => {
    expect(host.roomAt({ x, y, z })?.name).toBe(name);
  });

  test("has spawn points for roles with a body", () => {
    const start = (role) => host.roomAt(host.spawnPoint(role)).name;
    expect(["ClassD", "Scp106", "NtfCaptain", "Tutorial"].map(start)).toEqual([
      "LczClassDSpawn",
      "Hcz106",
      "Outside",
      "Outside",
    ]);
    expect(host.spawnPoint("Spectator")).toBeNull();
  });

  test("supplies samples for events", () => {
    const sample = (kind, wanted, player) => world.samples.get(kind)(player, wanted);
    expect(sample("Room", "Hcz096").name).toBe("Hcz096");
    expect(sample("Room", undefined, { room: sample("Room", "EzGateA") }).name).toBe("EzGateA");
    expect(sample("Door", "LczArmory").doorName).toBe("LczArmory");
    expect(sample("Gate", "LczArmory")).toBeUndefined();
    expect(sample("Elevator", "GateB").group).toBe("GateB");
    expect(sample("Generator", "Hcz939").room.name).toBe("Hcz939");
    expect(sample("RespawnWave", "chaosWave").faction).toBe("FoundationEnemy");
    for (const kind of ["Camera", "Tesla", "CheckpointDoor", "InteractableToy", "ShootingTargetToy", "Locker"])
      expect(sample(kind).kind).toBe(kind);
  });
});

test.each([
  ["doors", "GetDoors", "BreakableDoor"],
  ["elevators", "GetElevators", "Elevator"],
  ["generators", "GetGenerators", "Generator"],
  ["cameras", "GetCameras", "Camera"],
  ["teslas", "GetTeslas", "Tesla"],
  ["rooms", "GetRooms", "Room"],
  ["roomLights", "GetRoomLights", "LightsController"],
  ["ragdolls", "GetRagdolls", "Ragdoll"],
])("GetFromMap %s and %s list each %s", (option, earlier, kind) => {
  const game = stage().run("Kill @ada");
  const kinds = listed(game, `GetFromMap ${option}`, "refName");
  expect(kinds[0]).toBe(kind);
  expect(listed(game, earlier, "refName")).toEqual(kinds);
});

test("the checker knows what GetFromMap lists", () => {
  expect(codesOf("&all = GetFromMap teslas\nover &all with *each\nPrint {*each -> engaged}\nend")).toEqual([
    "unknown-property",
  ]);
});

describe("a generator", () => {
  const withGenerator = (files) => {
    const game = stage(files);
    return give(game, "*g", game.sim.host.generators()[0]);
  };

  test("is one of three in heavy containment", () => {
    expect(listed(stage(), "GetFromMap generators", "room -> zone")).toEqual(Array(3).fill("HeavyContainment"));
  });

  test.each(["isOpen", "isUnlocked", "activating", "engaged"])("reads %s back", (name) => {
    const game = withGenerator();
    expect(game.show(`*g -> ${name}`)).toBe("false");
    expect(game.run(`*g -> ${name} = true`).show(`*g -> ${name}`)).toBe("true");
    expect(game.run(`*g -> ${name} = false`).show(`*g -> ${name}`)).toBe("false");
  });

  test("counts down and engages", () => {
    const game = withGenerator(printers("GeneratorActivating", "GeneratorActivated {*evGenerator -> engaged}"));
    game.run("*g -> totalActivationTime = 60\n*g -> activating = true").wait(20);
    expect([game.show("*g -> totalActivationTime"), game.show("*g -> remainingTime")]).toEqual(["60", "40"]);
    game.run("*g -> remainingTime = 5").wait(5);
    expect(game.prints.slice(2)).toEqual(["GeneratorActivating", "GeneratorActivated true"]);
    expect(game.show("*g -> activating")).toBe("false");
  });

  test("stays off when the event is cancelled", () => {
    expect(withGenerator(cancelling("GeneratorActivating")).run("*g -> engaged = true").show("*g -> engaged")).toBe(
      "false",
    );
  });

  test("can be moved, and given other permissions", () => {
    const game = withGenerator().run(
      '*r = GetRoomByName Lcz914\n*g -> position = *r -> position\n*g -> requiredPermissions = "Intercom"',
    );
    expect(
      ["room -> name", "position -> y", "rotation -> w", "isDestroyed"].map((each) => game.show(`*g -> ${each}`)),
    ).toEqual(["Lcz914", "100", "1", "false"]);
    expect(listed(game, "*g -> requiredPermissions")).toEqual(["Intercom"]);
  });
});

test("cameras and teslas have a room and a place", () => {
  const game = stage().run(
    "&t = GetFromMap teslas\nglobal *t = &t -> first\nglobal *c = *t -> room -> cameras -> first",
  );
  game.run("*c -> isBeingUsed = true\n*c -> rotation = *t -> rotation\n*t -> inactiveTime = 10").wait(4);
  const read = [
    "*c -> room -> name",
    "*c -> isBeingUsed",
    "*c -> rotation -> w",
    "*t -> position -> y",
    "*t -> inactiveTime",
  ];
  expect(read.map((each) => game.show(each))).toEqual(["HczTesla", "true", "1", "-100", "6"]);
  expect(game.show("*c -> position -> x")).toBe(game.show("*t -> room -> posX"));
});

describe("decontamination", () => {
  const started = (files) => {
    const game = stage(files, { tickRate: 10 });
    game.sim.startRound();
    return game;
  };

  test("starts 11m 45s into the round, after five warnings, and kills who is left", () => {
    const game = started(
      printers("LczDecontaminationAnnounced {$evPhase}", "LczDecontaminationStarting", "LczDecontaminationStarted"),
    );
    expect(game.sim.runtime.isIdle).toBe(true);
    game.wait(705);
    expect(game.prints).toEqual([
      ...[0, 1, 2, 3, 4].map((phase) => `LczDecontaminationAnnounced ${phase}`),
      "LczDecontaminationStarting",
      "LczDecontaminationStarted",
    ]);
    expect(game.show("DecontaminationInfo hasStarted")).toBe("true");
    expect(game.wait(1).ada.health).toBe(90);
    expect([game.wait(9).ada.role, game.bo.role]).toEqual(["Spectator", "NtfCaptain"]);
  });

  test("counts from the start of the round", () => {
    const game = stage().wait(5);
    game.sim.startRound();
    expect(game.wait(5).show("DecontaminationInfo timeToStart")).toBe("11m 40s");
  });

  test("waits while it is disabled", () => {
    const game = started().run("Decontamination disable").wait(800);
    expect(game.show("DecontaminationInfo hasStarted")).toBe("false");
    expect(game.run("Decontamination enable").show("DecontaminationInfo hasStarted")).toBe("true");
  });

  test("can be forced, locks the zone, and hurts who comes in later", () => {
    const game = started().run("TPSpawn @ada Tutorial\nDecontamination force").wait(5);
    expect(game.sim.world.samples.get("Door")(undefined, "LczWc").lockReasons).toEqual(["DecontLockdown"]);
    expect(game.run("TPRoom @ada Lcz914").wait(2).ada.health).toBe(80);
    expect(game.run("Decontamination disable").wait(2).ada.health).toBe(80);
  });

  test("can be cancelled, and is over after a restart", () => {
    expect(
      started(cancelling("LczDecontaminationStarting"))
        .run("Decontamination force")
        .show("DecontaminationInfo hasStarted"),
    ).toBe("false");
    const game = started().run("Decontamination force");
    game.sim.restartRound();
    expect([game.show("DecontaminationInfo hasStarted"), game.show("DecontaminationInfo timeToStart")]).toEqual([
      "false",
      "11m 45s",
    ]);
  });
});
