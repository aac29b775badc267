import { Toys } from "../../../sim/scpsl/toys/toys.js";
import { covers } from "../../support/covers.js";
import { uciStage } from "./support.js";

covers("UCI facility", "UCI Map", "UCI toys");

const [T, F] = ["True", "False"];
const UP = ["Vector3.up", "(0.00, 1.00, 0.00)"];
const UNTURNED = "(0.00000, 0.00000, 0.00000, 1.00000)";
const TURNED = ["Quaternion.new(0, 1, 0, 0)", "(0.00000, 1.00000, 0.00000, 0.00000)"];

const zonesWhere = ({ sim }, holds) => [
  ...new Set(
    sim.host
      .rooms()
      .filter(holds)
      .map(({ zone }) => zone),
  ),
];
const darkZones = (game) => zonesWhere(game, ({ lights }) => !lights.lightsEnabled);

describe("rooms", () => {
  test("a room's properties", () => {
    const game = uciStage();
    const { shape, doors, adjacentRooms } = game.ada.room;
    // prettier-ignore
    game.expectMembers("Player.Room", {
      Name: "LczClassDSpawn", Zone: "LightContainment", Shape: shape, "Position.y": "100", Rotation: UNTURNED,
      "Players.First.Nickname": "ada", "Players.Count": "1", "Doors.Count": `${doors.length}`, IsDestroyed: F,
      "AdjacentRooms.Count": `${adjacentRooms.length}`, "ConnectedRooms.Any": T, "AllLightControllers.Count": "1",
      "LightController.Room.Name": "LczClassDSpawn", "Cameras.First.Room.Name": "LczClassDSpawn",
    });
  });

  test("rooms are found by name, zone and position", () => {
    // prettier-ignore
    uciStage().expectMembers("Room", {
      "List[Hcz106].Zone": "HeavyContainment", "Get(RoomName.Hcz106)": "[Room: Hcz106]", "Get(Surface)": "[Room: Outside]",
      "GetRoomAtPosition(Vector3.new(0, 300, 0))": "[Room: Outside]", "GetRoomAtPosition(Vector3.new(0, 9000, 0))": "null",
    });
  });

  test("a room's lights", () => {
    const game = uciStage().act("Player.Room.LightController::FlickerLights(2)");
    expect([darkZones(game), darkZones(game.wait(2))]).toEqual([["LightContainment"], []]);
    game.expectSettable("Player.Room.LightController", { LightsEnabled: F });
    game.act("Player.Room.LightController.OverrideLightsColor = Color.blue");
    expect(game.read("Player.Room.LightController.OverrideLightsColor.b")).toBe("1");
  });
});

describe("doors and machinery", () => {
  function atDoor(kind) {
    const game = uciStage();
    game.context.door = game.sim.host.doors().find((door) => door.kind === kind);
    return game;
  }

  test("any door", () => {
    const game = uciStage();
    const GATE = "Door.List[DoorName=EzGateA]";
    // prettier-ignore
    game.expectMembers(GATE, {
      NameTag: "GATE_A", Zone: "Entrance", "Rooms.Any": T, ExactState: "0", CanInteract: T, IsDestroyed: F,
      "Position.y": "-100", "Rotation.x": "0",
    });
    game.expectSettable(GATE, { IsOpened: T, IsLocked: T, Bypass2176: T, Permissions: "Intercom", Is106Passable: T });
    game.act('let gate = Door::Get("gate_a")', "gate::Lock(Warhead, true)", "gate::Lock(AdminCommand, false)");
    expect([game.read(`${GATE}.LockReason`), game.read('Door::Get("")')]).toEqual(["Warhead", "null"]);
  });

  test("a breakable door", () => {
    const game = atDoor("BreakableDoor");
    game.expectMembers("Door", {
      MaxHealth: "80",
      "TryRepair()": F,
      "TryBreak(Weapon)": F,
      "TryBreak()": T,
      IsBroken: T,
    });
    game.expectMembers("Door", { "TryRepair()": T, IsBroken: F });
    game.expectSettable("Door", { Health: "10", Is106Passable: F, IgnoreDamageSources: "Grenade" });
  });

  test("a gate and a checkpoint", () => {
    expect(atDoor("Gate").act("Door::Pry()").last("door").action).toBe("pry");
    const game = atDoor("CheckpointDoor");
    game.expectSettable("Door", { IsSubOpened: T });
    game.expectMembers("Door", { SequenceState: "OpenLoop" });
  });

  test("an elevator", () => {
    const game = uciStage();
    const LIFT = "Elevator.List[Group=GateB]";
    // prettier-ignore
    game.expectMembers(LIFT, {
      IsReady: T, CurrentSequence: "Ready", CurrentDestinationLevel: "0", NextDestinationLevel: "1", "Doors.Count": "2",
      "Rooms.Last.Name": "Outside", "CurrentDestination.Group": "GateB", "NextDestination.Elevator.Group": "GateB",
    });
    game.act(`${LIFT}::SendToNextFloor()`).wait(7).act(`${LIFT}::LockAllDoors()`);
    game.expectMembers(LIFT, { GoingUp: T, CurrentDestinationLevel: "1", AllDoorsLockedReason: "AdminCommand" });
    expect(game.act(`${LIFT}::UnlockAllDoors()`).read(`${LIFT}.AnyDoorLockedReason.Any`)).toBe(F);
    game.expectSettable("Elevator.List.First", { DynamicAdminLock: T, Group: "Scp049" });
  });

  test("a generator, a tesla gate and a camera", () => {
    const game = uciStage();
    game.expectMembers("Generator.List", {
      Count: "3",
      "First.Room.Zone": "HeavyContainment",
      "First.IsDestroyed": F,
      "First.Rotation.x": "0",
    });
    // prettier-ignore
    game.expectSettable("Generator.List.First", {
      IsOpen: T, IsUnlocked: T, TotalActivationTime: "60", RemainingTime: "30", Activating: T, Engaged: T,
      RequiredPermissions: "Intercom", Position: UP,
    });
    game.expectMembers("Tesla.List.First", { "Room.Name": "HczTesla", "Position.y": "-100", "Rotation.x": "0" });
    game.expectSettable("Tesla.List.First", { InactiveTime: "9" });
    game.expectSettable("Map.Cameras.First", { IsBeingUsed: T, Rotation: TURNED });
    expect(Number(game.read("Map.Cameras.First.Position.x"))).toBe(
      game.sim.host.rooms().flatMap((room) => room.cameras)[0].position.x,
    );
  });
});

describe("Map", () => {
  test("lists what the host has", () => {
    const game = uciStage(undefined, { seed: 5 }).act("Target::AddItem(Coin)", "Target::Kill()");
    const { host } = game.sim;
    // prettier-ignore
    game.expectMembers("Map", {
      Seed: `${host.mapSeed()}`, "Rooms.Count": `${host.rooms().length}`, "RoomLights.Count": `${host.rooms().length}`,
      "Doors.Count": `${host.doors().length}`, "Elevators.Count": "11", "Generators.Count": "3", "Teslas.Count": "1",
      "Pickups.First.Type": "Coin", "Ragdolls.First.Nickname": "bo",
    });
  });

  test.each(["Room", "Door", "Camera", "Elevator", "Generator", "Tesla"])("picks a random %s", (kind) => {
    const game = uciStage().act(`let found = Map::GetRandom${kind}()`, `if {found} is ${kind} then Log yes`);
    expect(game.prints).toEqual(["yes"]);
  });

  test("a pick keeps to its zone, and is null when there is nothing", () => {
    const game = uciStage();
    game.expectMembers("Map", {
      "GetRandomRoom(Surface)": "[Room: Outside]",
      "GetRandomPickup()": "null",
      "GetRandomRagdoll()": "null",
    });
    expect(game.act("let found = Map::GetRandomDoor(Entrance, false)", "Log {found.Zone}").prints.at(-1)).toBe(
      "Entrance",
    );
  });

  test("TurnOffLights takes seconds, a zone, both or neither", () => {
    const game = uciStage().act("Map::TurnOffLights(Entrance)", "Map::TurnOffLights(3, FacilityZone.Surface)");
    expect([darkZones(game).sort(), darkZones(game.wait(3))]).toEqual([["Entrance", "Surface"], ["Entrance"]]);
    expect(darkZones(game.act("Map::TurnOffLights()", "Map::TurnOnLights(Surface)"))).not.toContain("Surface");
    expect(darkZones(game.act("Map::TurnOnLights()", "Map::TurnOffLights(1)").wait(1))).toEqual([]);
  });

  test("the lights change colour", () => {
    const game = uciStage().act("Map::SetColorOfLights(Color.red, Entrance)");
    const red = () => zonesWhere(game, ({ lights }) => lights.color.r === 1);
    expect(red()).toEqual(["Entrance"]);
    game.act("Map::ResetColorOfLights()");
    expect(red()).toEqual([]);
  });

  test("Explode hurts whoever is near", () => {
    const game = uciStage().act("Map::Explode({Player.Position}, ExplosionType.Grenade, 10, true)");
    expect([game.ada.role, game.bo.health]).toEqual(["Spectator", 100]);
    expect(game.act("Map::Explode(Vector3.zero, Grenade, Target)").last("explosion").player).toBe("bo");
  });

  test("SpawnPrimitive makes a toy that is spawned", () => {
    const game = uciStage().act(
      "let cube = Map::SpawnPrimitive(PrimitiveType.Cube, {Player.Position} + UnityEngine.Vector3.new(0, 10, 0), null, null, true)",
      "Log {cube.Type} {cube.Scale}",
      "Log {cube.Position.y}",
    );
    expect(game.prints).toEqual(["Cube (1.00, 1.00, 1.00)", `${game.ada.position.y + 10}`]);
    expect(toysOf(game)).toMatchObject([{ isSpawned: true }]);
  });
});

const toysOf = ({ sim }) => [...sim.world.part(Toys).all];

describe("toys", () => {
  function withToy(kind, args = "") {
    const game = uciStage().act(`${kind}::Create(${args})`);
    // No event supplies these kinds, so the toy stands in for a target of any type.
    [game.context.target] = toysOf(game);
    return game;
  }
  const PAIR = "Vector2.new(2, 3)";

  test("any toy", () => {
    const game = withToy("TextToy", "Vector3.one, null, null, null, false");
    const [toy] = toysOf(game);
    expect([toy.isSpawned, game.act("Target::Spawn()") && toy.isSpawned, toy.position.x]).toEqual([false, true, 1]);
    game.expectSettable("Target", {
      Position: UP,
      Scale: UP,
      Rotation: TURNED,
      IsStatic: T,
      MovementSmoothing: "60",
      SyncInterval: "0.5",
    });
    expect(game.act("Target::Destroy()").read("Target.IsDestroyed")).toBe(T);
  });

  // prettier-ignore
  test.each([
    ["PrimitiveObjectToy", { Type: ["PrimitiveType.Quad", "Quad"], Flags: "Visible" }],
    ["LightSourceToy", {
      Type: "Spot", Intensity: "2", Range: "30", ShadowType: "Soft", ShadowStrength: "0.5", SpotAngle: "40", InnerSpotAngle: "20",
    }],
    ["ShootingTargetToy", { IsGlobal: T }],
    ["InteractableToy", { Shape: "Sphere", InteractionDuration: "2", IsLocked: T }],
    ["CameraToy", { Label: "Front door" }],
    ["CapybaraToy", { CollidersEnabled: F }],
    ["TextToy", { TextFormat: "Keep out" }],
  ])("%s", (kind, values) => withToy(kind).expectSettable("Target", values));

  test.each([
    ["PrimitiveObjectToy", "Color", "Color.blue", "b", "1"],
    ["LightSourceToy", "Color", "Color.blue", "r", "0"],
    ["CameraToy", "VerticalConstraints", PAIR, "y", "3"],
    ["CameraToy", "HorizontalConstraint", PAIR, "y", "3"],
    ["CameraToy", "ZoomConstraints", PAIR, "y", "3"],
    ["TextToy", "DisplaySize", PAIR, "x", "2"],
  ])("%s %s", (kind, name, value, part, expected) => {
    expect(withToy(kind).act(`Target.${name} = ${value}`).read(`Target.${name}.${part}`)).toBe(expected);
  });

  test("an interactable is searched when its key must be held", () => {
    expect(withToy("InteractableToy").act("Target.InteractionDuration = 1").read("Target.CanSearch")).toBe(T);
  });
});
