import { covers } from "../../support/covers.js";
import { codesOf, stage } from "../../support/play.js";
import { cancelling, give, listed, printers } from "./listen.js";

covers("Doors", "Elevators");

function withDoor(name, files) {
  const game = stage(files);
  return give(game, "*door", game.sim.world.samples.get("Door")(undefined, name));
}

function withElevator(files) {
  const game = stage(files);
  return give(game, "*lift", game.sim.world.samples.get("Elevator")(undefined, "GateB"));
}

const read = (game, owner, ...names) => names.map((name) => game.show(`${owner} -> ${name}`));

describe("choosing doors", () => {
  const lockedBy = (line) =>
    stage()
      .run(line)
      .sim.host.doors()
      .filter(({ lockReasons }) => lockReasons.length > 0);

  test.each(["*", "all"])("%s is every door but those of elevators", (wildcard) => {
    const all = stage().sim.host.doors();
    expect(lockedBy(`LockDoor ${wildcard}`)).toHaveLength(all.filter(({ kind }) => kind !== "ElevatorDoor").length);
  });

  test("a name that a door shares with a room means the door", () => {
    expect(lockedBy("LockDoor LczArmory").map(({ doorName }) => doorName)).toEqual(["LczArmory"]);
  });

  test("a zone or a room name means the doors there", () => {
    expect(new Set(lockedBy("LockDoor Entrance").map(({ zone }) => zone))).toEqual(new Set(["Entrance"]));
    expect(lockedBy("LockDoor Hcz106").map(({ doorName }) => doorName)).toEqual([
      "None",
      "Hcz106Primiary",
      "Hcz106Secondary",
    ]);
    expect(lockedBy("LockDoor Pocket")).toEqual([]);
  });

  test("only a Room reference reaches elevator doors", () => {
    const kinds = (line) => lockedBy(line).map(({ kind }) => kind);
    expect(kinds("LockDoor Hcz049")).not.toContain("ElevatorDoor");
    expect(kinds("LockDoor {GetRoomByName Hcz049}")).toContain("ElevatorDoor");
  });

  test("what is no door is refused", () => {
    expect(codesOf("OpenDoor GateQ")).toEqual(["unknown-enum"]);
    expect(codesOf("OpenDoor @all")).toEqual(["argument-kind"]);
    expect(stage().attempt("PryGate LczWc")).toEqual([expect.stringMatching(/no such gate/)]);
    expect(stage().attempt("Kill @ada\n*room = @ada -> roomRef\nOpenDoor *room")).toEqual([
      expect.stringMatching(/invalid reference/),
    ]);
  });

  test("GetRandomDoor gives different doors", () => {
    const game = stage().run("repeat 20\n*door = GetRandomDoor\nPrint {*door -> position -> x}\nend");
    expect(new Set(game.prints).size).toBeGreaterThan(5);
  });
});

test("a door tells what it is", () => {
  const gate = withDoor("EzGateA");
  expect(
    read(gate, "*door", "doorName", "nameTag", "zone", "rooms -> first -> name", "rotation -> w", "isDestroyed"),
  ).toEqual(["EzGateA", "GATE_A", "Entrance", "EzGateA", "1", "false"]);
  const sort = ["isGate", "isBreakable", "isCheckpoint", "remainingHealth", "maxHealth"];
  expect(read(gate, "*door", ...sort)).toEqual(["true", "false", "false", "-1", "-1"]);
  expect(read(withDoor("LczWc"), "*door", ...sort)).toEqual(["false", "true", "false", "80", "80"]);
  expect(read(withDoor("HczCheckpoint"), "*door", ...sort)).toEqual(["false", "false", "true", "-1", "-1"]);
});

test("DoorInfo reads the same state", () => {
  const game = withDoor("LczArmory").run("OpenDoor *door\nSetDoorHealth *door 5");
  const options = "isOpen isClosed isLocked isUnlocked name unityName remainingHealth maxHealth permissions".split(" ");
  expect(options.map((option) => game.show(`DoorInfo *door ${option}`)).join(" ")).toBe(
    "true false false true LczArmory LCZ_ARMORY 5 80 ArmoryLevelOne",
  );
});

test("a door takes a second to move, and can turn back", () => {
  const game = withDoor("LczWc").run("OpenDoor LczWc").wait(0.5);
  const motion = () => read(game, "*door", "isOpened", "exactState", "isMoving", "canInteract");
  expect(motion()).toEqual(["true", "0.5", "true", "false"]);
  game.run("CloseDoor LczWc").wait(0.5);
  expect(motion()).toEqual(["false", "0", "false", "true"]);
  game.run("*door -> isOpened = true").wait(1);
  expect(motion()).toEqual(["true", "1", "false", "true"]);
  expect(game.records("door").map(({ action, target }) => `${action} ${target}`)).toEqual([
    "open LczWc",
    "close LczWc",
    "open LczWc",
  ]);
});

test("locks add up, and only a change is an event", () => {
  const game = withDoor("LczWc", printers("DoorLockChanged {&evPrevLockReason -> length} {&evLockReason -> length}"));
  game.run("LockDoor *door NoPower|Isolation\nLockDoor *door NoPower\n*door -> isLocked = true");
  expect(game.prints).toEqual(["DoorLockChanged 0 2", "DoorLockChanged 2 3"]);
  expect(listed(game.run("*door -> isLocked = false"), "*door -> lockReason")).toEqual(["NoPower", "Isolation"]);
  expect(game.run("UnlockDoor *door").show("*door -> isLocked")).toBe("false");
});

test("a door breaks and is repaired", () => {
  const game = withDoor(
    "LczWc",
    printers("DoorDamaging", "DoorDamaged", "DoorRepairing", "DoorRepaired {$evRemainingHealth}"),
  );
  game.run("SetDoorMaxHealth *door 200\nBreakDoor *door\nBreakDoor *door\nPrint {*door -> isBroken}\nRepairDoor *");
  expect(game.prints).toEqual(["DoorDamaging", "DoorDamaged", "true", "DoorRepairing", "DoorRepaired 200"]);
  expect(read(game, "*door", "isBroken", "health")).toEqual(["false", "200"]);
});

test("a door stays as it is when it ignores the damage or the event is cancelled", () => {
  const isBroken = (game) => game.show("*door -> isBroken");
  expect(isBroken(withDoor("LczWc").run('*door -> ignoreDamageSources = "Grenade"\nBreakDoor *door Grenade'))).toBe(
    "false",
  );
  expect(isBroken(withDoor("LczWc", cancelling("DoorDamaging")).run("BreakDoor *door"))).toBe("false");
  expect(isBroken(withDoor("LczWc", cancelling("DoorRepairing")).run("BreakDoor *door\nRepairDoor *door"))).toBe(
    "true",
  );
  expect(isBroken(withDoor("EzGateA").run("BreakDoor *"))).toBe("false");
});

test.each([
  ["LczWc", "health", "12.5"],
  ["LczWc", "is106Passable", "false"],
  ["EzGateA", "is106Passable", "false"],
  ["EzGateA", "bypass2176", "true"],
  ["HczCheckpoint", "isSubOpened", "true"],
])("%s reads %s back", (door, name, value) => {
  expect(withDoor(door).run(`*door -> ${name} = ${value}`).show(`*door -> ${name}`)).toBe(value);
});

test("permissions are a set of flags", () => {
  const game = withDoor("LczWc");
  const after = (line) => listed(game.run(line), "*door -> permissions");
  expect(after("SetDoorPermission *door Intercom Checkpoints|Intercom")).toEqual(["Checkpoints", "Intercom"]);
  expect(after("SetDoorPermission *door All")).toContain("ArmoryLevelThree");
  expect(after('*door -> permissions = "exitgates"')).toEqual(["ExitGates"]);
  expect(after("&kept = *door -> permissions\nSetDoorPermission *door None\n*door -> permissions = &kept")).toEqual([
    "ExitGates",
  ]);
  expect(listed(game, "*door -> ignoreDamageSources")).toEqual(["Weapon"]);
});

test("a checkpoint's sequence follows it, and can be held", () => {
  const game = withDoor(
    "HczCheckpoint",
    printers("CheckpointDoorSequenceChanged {*evCheckpointDoor -> sequenceState}"),
  );
  expect(game.run("OpenDoor *door\nCloseDoor *door").prints.map((line) => line.split(" ")[1])).toEqual([
    "OpenLoop",
    "Idle",
  ]);
  expect(
    withDoor("HczCheckpoint", cancelling("CheckpointDoorSequenceChanging"))
      .run("OpenDoor *door")
      .show("*door -> isOpened"),
  ).toBe("false");
});

test("only a shut gate at rest is pried", () => {
  const game = stage().run("PryGate EzGateA true\nPryGate EzGateA\nOpenDoor EzGateB\nPryGate EzGateB");
  expect(game.records("door").filter(({ action }) => action === "pry")).toMatchObject([
    { target: "EzGateA", effects: true },
  ]);
});

describe("an elevator", () => {
  test("rides to its other level, once", () => {
    const game = withElevator(printers("ElevatorSequenceChanged {$evNewSequence}"))
      .run("SendElevator GateB\nSendElevator *lift")
      .wait(6);
    expect(game.prints.map((line) => line.split(" ")[1])).toEqual([
      "DoorClosing",
      "MovingAway",
      "Arriving",
      "DoorOpening",
      "Ready",
    ]);
    expect(read(game, "*lift", "currentDestinationLevel", "nextDestinationLevel", "goingUp", "isReady")).toEqual([
      "1",
      "0",
      "true",
      "true",
    ]);
    expect(read(game, "*lift", "currentDestination -> isOpened", "nextDestination -> isOpened")).toEqual([
      "true",
      "false",
    ]);
    expect(read(game.run("SendElevator *"), "*lift", "currentSequence", "goingUp")).toEqual(["DoorClosing", "false"]);
  });

  test("knows its doors and rooms", () => {
    const game = withElevator();
    expect(listed(game, "*lift -> rooms", "name")).toEqual(["EzGateB", "Outside"]);
    expect(listed(game, "*lift -> doors", "elevator -> group")).toEqual(["GateB", "GateB"]);
    game.run('*lift -> group = "GateA01"\n*lift -> dynamicAdminLock = true');
    expect(read(game, "*lift", "currentDestination -> group", "dynamicAdminLock")).toEqual(["GateA01", "true"]);
  });

  test("is locked on every level", () => {
    const game = withElevator().run("LockElevator GateB\nLockDoor {*lift -> nextDestination} NoPower");
    expect(listed(game, "*lift -> allDoorsLockedReason")).toEqual(["AdminCommand"]);
    expect(listed(game, "*lift -> anyDoorLockedReason")).toEqual(["AdminCommand", "NoPower"]);
    expect(listed(game.run("UnlockElevator *"), "*lift -> anyDoorLockedReason")).toEqual([]);
  });

  test("shows a text until it is reset", () => {
    const text = (game) => game.sim.host.decontamination().elevatorText;
    const game = stage().run('SetElevatorText "Closed"');
    expect([text(game), text(game.run("SetElevatorText"))]).toEqual(["Closed", ""]);
  });
});
