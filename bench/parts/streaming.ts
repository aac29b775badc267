import { createRuntime, optimisePrimitives, Vector3, type Player } from "../../games/index.js";
import { gapSquared } from "../../runtime/cluster/reach.js";
import type { Figure } from "../figure.js";
import { Game } from "../game.js";
import { race, requireSame } from "../measure.js";
import { sampleMap, sideOf } from "../sample-map.js";

const [PRIMITIVES, PLAYERS] = [100_000, 100];
/** Each player sprints round a circle at 6 m/s, and is back after this many ticks. */
const LAP = 600;
const RADIUS = (6 * LAP) / 60 / (2 * Math.PI);

function walkers(): { players: Player[]; step(tick: number): void } {
  const { players } = new Game(PLAYERS);
  const home = (cell: number): number => (cell / 10 - 0.45) * sideOf(PRIMITIVES);
  const paths = players.map((_, index) =>
    Array.from({ length: LAP }, (_, tick) => {
      const angle = index + (tick / LAP) * 2 * Math.PI;
      return new Vector3(
        home(index % 10) + Math.cos(angle) * RADIUS,
        0,
        home(Math.floor(index / 10)) + Math.sin(angle) * RADIUS,
      );
    }),
  );
  const step = (tick: number): void => {
    for (let index = 0; index < PLAYERS; index++)
      (players[index] as { position: Vector3 }).position = paths[index][tick];
  };
  return { players, step };
}

/** Sums what each player has been sent, in a way that does not depend on the order. */
function tally() {
  const sums = new Float64Array(PLAYERS + 1);
  return {
    spawnPrimitive: (player: Player, id: number): void => void (sums[player.playerId] += id),
    unspawnPrimitive: (player: Player, id: number): void => void (sums[player.playerId] -= id),
    answer: (): string => sums.join(),
  };
}

export function streaming(): Figure[] {
  const clustering = { number_of_primitive_per_spawn: 0 };
  const map = optimisePrimitives("map", sampleMap(PRIMITIVES), clustering);
  const { players, step } = walkers();
  const [hashed, paired] = [tally(), tally()];
  const runtime = createRuntime({ host: { ...hashed, players: () => players }, clustering });
  const { firstId } = runtime.primitives.add(map);

  const { count, centers, starts, members } = map.clusters;
  const inside = players.map(() => new Uint8Array(count));
  function testEveryPair(): void {
    players.forEach((player, index) => {
      const { x, y, z } = player.position;
      const [was, limit] = [inside[index], map.spawnDistance ** 2];
      for (let cluster = 0; cluster < count; cluster++) {
        const gap = gapSquared(centers[cluster * 3] - x, centers[cluster * 3 + 1] - y, centers[cluster * 3 + 2] - z);
        if (gap <= limit === (was[cluster] === 1)) continue;
        was[cluster] ^= 1;
        const send = was[cluster] ? paired.spawnPrimitive : paired.unspawnPrimitive;
        for (let at = starts[cluster]; at < starts[cluster + 1]; at++) send(player, firstId + members[at]);
      }
    });
  }

  // A second of play at a time, so that the ticks on which the engine looks around anew are counted in.
  function seconds(tick: () => void): { play(): void; finishLap(): void } {
    let done = 0;
    const play = (): void => {
      for (const last = done + 60; done < last; done++) {
        step(done % LAP);
        tick();
      }
    };
    return {
      play,
      finishLap: () => {
        while (done % LAP !== 0) play();
      },
    };
  }
  const [serc, pairs] = [seconds(() => runtime.tick()), seconds(testEveryPair)];
  const times = race({ serc: serc.play, pairs: pairs.play }, 300);
  serc.finishLap();
  pairs.finishLap();
  requireSame("Streaming", { serc: hashed.answer(), pairs: paired.answer() });
  return [
    { what: "Streaming 100,000 primitives to 100 moving players, of a 60 Hz tick", value: times.serc / 10, unit: "%" },
    { what: "… speed against testing every pair", value: times.pairs / times.serc, unit: "times", atLeast: 20 },
  ];
}
