// Plays a recording back. Each edit or act has the round recorded afresh, and it goes on from the same moment.
import { isScenario } from "../../../files/names.js";
import { messageOf } from "../../../runtime/errors.js";
import type { StepData } from "../../../sim/scenario/explore/round.js";
import { folderOf } from "../../service/disk.js";
import type { Played, Setup } from "../worker/acting.js";
import { ActForm } from "./act-form.js";
import type { CodeEditor } from "./code-editor.js";
import { byId, element, notify, offer } from "./dom.js";
import { Runner } from "./jobs.js";
import { Plan } from "./plan.js";
import type { Project } from "./project.js";
import { screenOf } from "./screen.js";
import { clock, TimelineList } from "./timeline.js";
import { failureRow } from "./tool-views.js";

const DRAW_MS = 100;
const TYPING_PAUSE_MS = 600;

export class PlayView {
  private readonly runner = new Runner();
  private readonly form = new ActForm((steps) => void this.act(steps));
  private readonly timeline: TimelineList;
  private readonly source = byId<HTMLSelectElement>("source");
  private readonly player = byId<HTMLSelectElement>("player");
  private readonly slider = byId<HTMLInputElement>("time");
  private readonly showsAll = byId<HTMLInputElement>("show-all");
  private setup: Setup = { seed: 1, acts: [] };
  private played: Played | undefined;
  private plan: Plan | undefined;
  private time = 0;
  private isPlaying = true;
  private drawnFrame: unknown;

  constructor(
    private readonly project: Project,
    private readonly editor: CodeEditor,
  ) {
    this.timeline = new TimelineList(editor);
    this.source.onchange = () => this.begin(this.source.value || undefined);
    this.player.onchange = () => this.redraw();
    this.showsAll.onchange = () => this.redraw();
    this.slider.oninput = () => this.seek(this.slider.valueAsNumber);
    byId("pause").onclick = () => this.setPlaying(!this.isPlaying);
    byId("restart").onclick = () => this.begin(this.setup.scenario);
    byId("new-round").onclick = () => this.begin(undefined, this.setup.seed + 1);
    byId("save-scenario").onclick = () => void this.save();

    let timer: ReturnType<typeof setTimeout> | undefined;
    project.onChange((hasTextChanged) => {
      if (!hasTextChanged) return;
      clearTimeout(timer);
      timer = setTimeout(() => void this.record(), TYPING_PAUSE_MS);
    });
    setInterval(() => this.tick(), DRAW_MS);
    void this.record();
  }

  begin(scenario: string | undefined, seed = this.setup.seed): void {
    this.setup = { scenario, seed, acts: [] };
    this.played = undefined;
    this.time = 0;
    this.setPlaying(true);
    void this.record();
  }

  private async record(): Promise<void> {
    const { files } = this.project;
    if (this.setup.scenario && !this.project.has(this.setup.scenario)) this.setup = { seed: this.setup.seed, acts: [] };
    offer(this.source, [["", "A round with bots"], ...Object.keys(files).filter(isScenario)]);
    this.source.value = this.setup.scenario ?? "";
    byId("play").ariaBusy = "true";
    try {
      const played = await this.runner.run((jobs) => jobs.play(files, this.setup));
      this.played = played;
      this.plan = new Plan(played.rooms, (name) => this.choose(name));
      byId("plan").replaceChildren(played.rooms.length > 0 ? this.plan.drawing : "");
      byId("failures").replaceChildren(
        ...played.failures.slice(0, 3).map((failure) => failureRow(failure, this.editor, this.project)),
      );
      offer(this.player, [...new Set(played.frames.flatMap(({ players }) => players.map(({ name }) => name)))]);
      this.slider.max = String(played.length);
      this.form.suggest(played);
      this.redraw();
    } catch (error) {
      byId("failures").replaceChildren(element("li", { className: "error" }, messageOf(error)));
    }
    byId("play").ariaBusy = "false";
  }

  private choose(name: string): void {
    this.player.value = name;
    this.redraw();
  }

  private setPlaying(isPlaying: boolean): void {
    this.isPlaying = isPlaying;
    byId("pause").textContent = isPlaying ? "Pause" : "Play";
  }

  private tick(): void {
    const speed = Number(byId<HTMLSelectElement>("speed").value);
    if (this.isPlaying && this.played && this.time < this.played.length)
      this.seek(this.time + (speed * DRAW_MS) / 1000);
  }

  private redraw(): void {
    const showsAll = this.showsAll.checked || this.setup.scenario !== undefined;
    this.timeline.reset(this.played?.entries.filter(({ matters }) => matters || showsAll) ?? []);
    this.drawnFrame = undefined;
    this.seek(this.time);
  }

  private seek(time: number): void {
    const { played, player } = this;
    if (!played) return;
    this.time = time;
    this.slider.value = String(time);
    this.slider.ariaValueText = byId("clock").textContent = clock(time);
    const frame = played.frames.findLast((each) => each.time <= time) ?? played.frames[0];
    if (frame !== this.drawnFrame) this.plan?.show(frame?.players ?? [], player.value);
    this.drawnFrame = frame;
    byId("screen").replaceChildren(
      ...screenOf(
        frame?.players.find(({ name }) => name === player.value),
        played.messages,
        time,
      ),
    );
    this.timeline.showUpTo(time);
  }

  /** Acts that lay after this moment are given up, as in going back to a saved game. */
  private async act(steps: (player: string) => StepData[]): Promise<void> {
    if (!this.played) return;
    const time = Math.max(this.played.actsFrom, Math.ceil(this.time));
    const before = this.setup;
    this.setup = {
      ...before,
      acts: [...before.acts.filter((act) => act.time <= time), { time, steps: steps(this.player.value) }],
    };
    this.time = time;
    const known = this.played.failures.map(({ message }) => message);
    await this.record();
    const refusal = this.played.failures.find(
      ({ message }) => !message.startsWith("Error in") && !known.includes(message),
    );
    if (!refusal) return this.setPlaying(true);
    notify(refusal.message);
    this.setup = before;
    await this.record();
  }

  private async save(): Promise<void> {
    const { project, setup, played } = this;
    if (!played || played.rooms.length === 0) return notify("Nothing has been played yet.");
    const text = await this.runner.run((jobs) => jobs.asScenario(project.files, setup, played.actsFrom));
    const folder = folderOf(setup.scenario ?? "");
    project.write(project.freePath(`${folder && `${folder}/`}played.scenario.yml`), text);
  }
}
