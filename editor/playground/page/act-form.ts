// Turns what the user chooses to do into steps of a scenario.
import type { StepData } from "../../../sim/scenario/explore/round.js";
import type { Recording } from "../worker/recording.js";
import { byId } from "./dom.js";

interface Deed {
  choices(recording: Recording): readonly string[];
  steps(player: string, typed: string): StepData[];
}

const DEEDS: Record<string, Deed> = {
  command: {
    choices: ({ commands }) => commands,
    steps: (player, typed) => [{ command: { player, line: typed.replace(/^[./]/, "") } }],
  },
  hurt: {
    choices: () => ["25", "60", "500"],
    steps: (player, typed) => [{ hurt: { player, amount: /^[\d.]+$/.test(typed) ? Number(typed) : typed } }],
  },
  use: {
    choices: ({ items }) => [...items, "Medkit", "Coin", "Painkillers", "Adrenaline", "SCP500", "GrenadeHE"],
    steps: (player, item) => [{ give: { player, item } }, { use: player }],
  },
};

export class ActForm {
  private readonly deed = byId<HTMLSelectElement>("deed");
  private readonly typed = byId<HTMLInputElement>("deed-value");
  private recording: Recording | undefined;

  constructor(act: (steps: (player: string) => StepData[]) => void) {
    this.deed.onchange = () => {
      this.typed.value = "";
      this.suggest(this.recording);
    };
    byId("act").onsubmit = (event) => {
      event.preventDefault();
      const typed = this.typed.value.trim() || this.typed.placeholder;
      act((player) => DEEDS[this.deed.value].steps(player, typed));
    };
  }

  suggest(recording: Recording | undefined): void {
    this.recording = recording;
    const choices = recording ? DEEDS[this.deed.value].choices(recording) : [];
    this.typed.placeholder = choices[0] ?? "";
    byId("deed-choices").replaceChildren(...choices.map((choice) => new Option(choice, choice)));
  }
}
