// The moves of a round's players.

import { ENUMS } from "../../../games/scpsl/enums.js";
import { FACTIONS } from "../../../games/scpsl/roles/model.js";
import type { EventField, GameEvent } from "../../../runtime/declare/event.js";
import { isA } from "../../../runtime/declare/types.js";
import { Dice } from "../../../runtime/engine/dice.js";
import type { Player } from "../../../runtime/values/value.js";
import { commandsOf, staffRights } from "../../bots/typing.js";
import { hasRoom } from "../../scpsl/items/inventory.js";
import { hasBody } from "../../scpsl/players/life.js";
import { Sim } from "../../sim.js";
import { Choices, ITEMS, ROLES, ROOMS } from "./choices.js";
import type { Move } from "./round.js";

const FATAL = 9000;
/** Only the course of a round fires these, so making them up would show what cannot happen. */
const OF_THE_ROUND =
  /^(Joined|Round(Start|End)(ed|ing)|RoundRestarted|WaitingForPlayers|MapGenerated|CRole\w+|UCR\w+)$/;

export class Cast {
  private readonly dice: Dice;

  constructor(
    private readonly sim: Sim,
    private readonly choose: Choices,
    private readonly mostPlayers: number,
  ) {
    this.dice = choose.dice;
  }

  get people(): Player[] {
    return this.sim.players.filter(({ isNpc }) => !isNpc);
  }

  /** Mostly the same one, so that what a script counts for a player builds up. */
  actor(): string | undefined {
    const { people } = this;
    const living = people.filter(hasBody);
    return (
      this.dice.chance(0.6)
        ? (living[0] ?? people[0])
        : this.dice.pick(this.dice.chance(0.8) && living.length > 0 ? living : people)
    )?.name;
  }

  join(role?: string): Move {
    const { sim, dice } = this;
    const commands = commandsOf(sim.world).map(({ trigger }) => trigger);
    const rights =
      commands.length > 0 && dice.chance(this.people.length === 0 ? 0.85 : 0.3)
        ? staffRights(commands, dice)
        : undefined;
    let number = 1;
    while (sim.players.some(({ name }) => name === `p${number}`)) number++;
    const permissions = rights?.permissions?.length ? rights.permissions : undefined;
    return this.people.length < this.mostPlayers
      ? [{ join: { player: `p${number}`, role, rank: rights?.rank, permissions } }]
      : [];
  }

  /** The victim is given a role first where they need one, so that the move can be repeated. */
  fight(player: string): Move {
    const { dice, choose, people } = this;
    const other = dice.pick(people.filter(({ name }) => name !== player))?.name;
    const amount = choose.pick([5, 35, 60, FATAL, FATAL, FATAL]);
    if (!other || dice.chance(0.2)) return [{ hurt: { player, amount } }];
    const [attacker, victim] = dice.chance(0.7) ? [player, other] : [other, player];
    const team = people.find(({ name }) => name === attacker)?.team ?? "Dead";
    const enemyRole = FACTIONS[team] === "FoundationEnemy" ? "Scientist" : "ClassD";
    const casting =
      amount === FATAL || dice.chance(0.5)
        ? [{ role: { player: victim, to: enemyRole } }, ...(dice.chance(0.3) ? [{ wait: "12s" }] : [])]
        : [];
    return [...casting, { hurt: { player: victim, attacker: team === "Dead" ? undefined : attacker, amount } }];
  }

  /** Leaves one side, one player or nobody alive. */
  massacre(): Move {
    const living = this.people.filter(hasBody);
    const lucky = this.dice.pick(living);
    const isSpared = this.choose.pick<(player: Player) => boolean>([
      (player) => player === lucky,
      ({ team }) => team === lucky?.team,
      () => false,
    ]);
    return living.filter((player) => !isSpared(player)).map(({ name }) => ({ hurt: { player: name, amount: FATAL } }));
  }

  /** Turns on something that only a player's input changes, and mostly off again. */
  toggle(player: string): Move {
    const state = this.choose.pick(["isTransmitting", "isTransmitting", "isSpeaking", "isDisarmed"]);
    const turn = (isOn: boolean): Move => [{ set: { player, [state]: isOn } }, { wait: "1s" }];
    return [...turn(true), ...(this.dice.chance(0.6) ? turn(false) : [])];
  }

  useItem(player: string, item: string | number): Move {
    return [...this.asHuman(player), { give: { player, item } }, ...(this.dice.chance(0.8) ? [{ use: player }] : [])];
  }

  useFacility(player: string, part: string): Move {
    const { choose, dice } = this;
    const action = dice.chance(0.7) ? "start" : "stop";
    if (part === "Door") return [{ door: { player, name: choose.among(ENUMS.DoorName) } }];
    if (part === "Generator")
      return [{ generator: { player, action } }, ...(dice.chance(0.4) ? [{ wait: "130s" }] : [])];
    if (part === "Scp914") return [{ scp914: { player, knob: choose.pick(ENUMS.Scp914KnobSetting) } }];
    if (part === "Warhead") return [{ warhead: { player, action } }, ...(dice.chance(0.3) ? [{ wait: "91s" }] : [])];
    return [{ role: { player, to: choose.pick(["ClassD", "Scientist"]) } }, { escape: player }];
  }

  /** Makes the event happen in the world, so that it comes with true values. `undefined` where the simulator cannot. */
  bringAbout({ name, group }: GameEvent, player: string): Move | undefined {
    const { choose, dice } = this;
    if (OF_THE_ROUND.test(name)) return name === "Joined" ? this.join() : [];
    if (name === "Left") return [{ leave: player }];
    if (/^(Hurt(ing)?|Dying|Death)$/.test(name)) return this.fight(player);
    if (/^(Chang(ed|ing)Role|Spawn(ed|ing))$/.test(name)) return [{ role: { player, to: choose.role() } }];
    if (/Coin$/.test(name)) return this.useItem(player, "Coin");
    if (/^Us(ed|ing)Item$/.test(name))
      return this.useItem(player, choose.among(ITEMS, ["Medkit", "SCP500", "Adrenaline", "SCP330"]));
    if (/^(Room|Zone)Changed$/.test(name)) return [{ teleport: { player, to: choose.among(ROOMS) } }];
    // These parts have more events than the simulator fires.
    const part = ["Door", "Generator", "Scp914", "Warhead", "Escap"].find(
      (each) => name.includes(each) || group === each,
    );
    return part && dice.chance(0.7) ? this.useFacility(player, part) : undefined;
  }

  makeUp(event: GameEvent, player: string): Move {
    const { dice } = this;
    const role = ROLES.find((each) => each === event.group);
    const others = this.people.filter(({ name }) => name !== player).map(({ name }) => name);
    const isWatched = (role === "Scp173" || role === "Scp096") && dice.chance(0.5);
    const needsRole = role !== undefined && this.people.find(({ name }) => name === player)?.role !== role;
    const fields = event.fields.filter(
      ({ name, optional }) => name !== "isAllowed" && name !== "name" && !(optional && dice.chance(0.4)),
    );
    return [
      ...(needsRole ? [{ role: { player, to: role } }] : []),
      ...(isWatched ? [{ set: { player, watchers: dice.sample(others, dice.whole(0, others.length)) } }] : []),
      {
        event: {
          name: event.name,
          ...Object.fromEntries(fields.map((field) => [field.name, this.valueFor(field, player)])),
        },
      },
    ];
  }

  private asHuman(player: string): Move {
    const found = this.people.find(({ name }) => name === player);
    const canCarry = found && hasBody(found) && found.team !== "SCPs" && hasRoom(found);
    return canCarry ? [] : [{ role: { player, to: "ClassD" } }];
  }

  /** What is left undefined gets the scenario's default. */
  private valueFor({ name, type, optional }: EventField, about: string): unknown {
    const { dice, choose } = this;
    if (type === "player") return name === "player" ? about : dice.pick(this.people)?.name;
    if (type === "bool") return dice.chance(0.5);
    if (type === "number") return Math.max(0, choose.number());
    if (type === "text") return dice.chance(0.8) ? choose.word([], []) : undefined;
    if (type === "enum:RoleTypeId") return choose.role();
    if (type === "ref:Room") return choose.among(ROOMS);
    if (type === "ref:Item" || type === "ref:Pickup") return optional || dice.chance(0.7) ? choose.item() : undefined;
    const members = isA(type, "text") ? this.sim.runtime.env.library.enums.get(type.slice("enum:".length)) : undefined;
    return members && choose.among(members);
  }
}
