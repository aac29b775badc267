// The facility from above, one zone below the other, with the players on it.
import { ROOM_SIZE } from "../../../sim/scpsl/map/layout.js";
import type { Figure, PlannedRoom } from "../worker/recording.js";
import { shape } from "./dom.js";

const CELL = { width: 38, height: 28, gap: 2 };
const TITLE_HEIGHT = 15;
const BAND_HEIGHT = CELL.height * 3 + TITLE_HEIGHT + 4;
const BANDS = ["LightContainment", "HeavyContainment", "Entrance"];
const DOTS_IN_ROW = 3;

const spaced = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, " ");

/** A cell has room for about seven letters. */
// prettier-ignore
const SHORT_NAMES: Partial<Record<string, string>> = {
  Unnamed: "", Outside: "Surface", ClassDSpawn: "Cells", ComputerRoom: "PCs", Glassroom: "Glass", Greenhouse: "Plants",
  CheckpointA: "Lift A", CheckpointB: "Lift B", CheckpointToEntranceZone: "To EZ", Testroom: "Test", MicroHID: "HID",
  AcroamaticAbatement: "Falls", WaysideIncinerator: "Burner", RampTunnel: "Ramp", Warhead: "Nuke", Intercom: "Icom",
  CollapsedTunnel: "Tunnel", Redroom: "Red", EvacShelter: "Shelter", OfficeSmall: "Office", OfficeLarge: "Office",
  OfficeStoried: "Office",
};

function labelOf({ name }: PlannedRoom): string {
  const bare = name.replace(/^(Lcz|Hcz|Ez)/, "");
  return SHORT_NAMES[bare] ?? spaced(bare);
}

export class Plan {
  readonly drawing: SVGElement;
  private readonly corners: { x: number; y: number }[];
  private readonly dots = shape("g", {});

  constructor(
    rooms: readonly PlannedRoom[],
    private readonly choose: (name: string) => void,
  ) {
    const columnOf = (room: PlannedRoom): number =>
      (room.x - Math.min(...rooms.filter(({ zone }) => zone === room.zone).map(({ x }) => x))) / ROOM_SIZE;
    const columns = Math.max(8, ...rooms.map(columnOf)) + 1;
    // The surface and the pocket dimension are one room each, at the end of the last band.
    this.corners = rooms.map((room) => {
      const band = BANDS.indexOf(room.zone);
      const [column, row] =
        band >= 0 ? [columnOf(room), 1 - room.z / ROOM_SIZE] : [columns - 1, room.zone === "Surface" ? 0 : 2];
      return { x: column * CELL.width, y: (band >= 0 ? band : 2) * BAND_HEIGHT + TITLE_HEIGHT + row * CELL.height };
    });
    const size = { width: CELL.width - CELL.gap, height: CELL.height - CELL.gap };
    this.drawing = shape(
      "svg",
      {
        viewBox: `0 0 ${columns * CELL.width} ${BAND_HEIGHT * BANDS.length}`,
        role: "img",
        "aria-label": "Where the players are",
      },
      ...BANDS.map((zone, band) => shape("text", { class: "zone", x: 0, y: band * BAND_HEIGHT + 10 }, spaced(zone))),
      ...rooms.flatMap((room, index) => {
        const { x, y } = this.corners[index];
        return [
          shape("rect", { x, y, rx: 3, ...size }, shape("title", {}, room.name)),
          shape("text", { x: x + 3, y: y + 10 }, labelOf(room)),
        ];
      }),
      this.dots,
    );
  }

  show(players: readonly Figure[], chosen: string): void {
    const present = players.filter(({ room, team }) => room >= 0 && team !== "Dead");
    const dots = present.map((player) => {
      const sharing = present.filter(({ room }) => room === player.room);
      const step = (CELL.width - 7) / Math.max(DOTS_IN_ROW, sharing.length);
      const { x, y } = this.corners[player.room];
      const place = { cx: x + 7 + sharing.indexOf(player) * step, cy: y + 18.5, r: 4.5 };
      const dot = shape(
        "circle",
        { ...place, class: `team-${player.team}${player.name === chosen ? " chosen" : ""}` },
        shape("title", {}, `${player.name}, ${player.role}`),
      );
      dot.onclick = () => this.choose(player.name);
      return dot;
    });
    this.dots.replaceChildren(...dots);
  }
}
