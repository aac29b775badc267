import { covers } from "../../support/covers.js";
import { stage } from "../../support/play.js";
import { handlers, watching } from "./watch.js";

covers("Teleport");

test("TPPosition and TPPlayer move exactly there", () => {
  const game = stage().run("TPPosition @bo -37 313 -140\nTPPlayer @ada @bo");
  expect(game.ada.position).toMatchObject({ x: -37, y: 313, z: -140 });
});

test("TPRoom changes the room and the zone", () => {
  const game = stage(
    handlers({
      RoomChanged: 'Print "{*evOldRoom -> name} {*evNewRoom -> name}"',
      ZoneChanged: 'Print "{$evOldZone} {$evNewZone}"',
    }),
  );
  expect(game.run("TPRoom @ada Hcz049\nTPRoom @ada Hcz049 1 0 1\nTPRoom @ada Hcz096").prints).toEqual([
    "LczClassDSpawn Hcz049",
    "LightContainment HeavyContainment",
    "Hcz049 Hcz096",
  ]);
});

test("TPDoor stands the player in the doorway", () => {
  const { ada, sim } = stage().run("SetSize @ada 1 2 1\nTPDoor @ada Lcz914Gate");
  const { position } = sim.host.doors().find(({ doorName }) => doorName === "Lcz914Gate");
  expect(ada.position.minus(position)).toMatchObject({ x: 0, y: 2.01, z: 0 });
});

test("TPSpawn goes to the role's spawn point, or warns that it has none", () => {
  const game = stage().run("TPSpawn @bo ClassD\nTPSpawn @bo Spectator");
  expect([game.bo.room.name, game.bo.role]).toEqual(["LczClassDSpawn", "NtfCaptain"]);
  expect(game.texts("warning")).toEqual([expect.stringMatching(/no spawn point/)]);
});

test("the dead stay where they are", () => {
  const game = watching("RoomChanged", { players: { ada: { role: "Spectator" } } }).run("TPRoom @ada Lcz914");
  expect([game.ada.room, game.prints]).toEqual([null, []]);
});
