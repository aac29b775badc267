/** Runs in the report. It draws the plan from above, with x to the right and z upwards. */
export const PAGE_SCRIPT = String.raw`
const byId = (id) => document.getElementById(id);
const say = (id, text) => (byId(id).textContent = text);
const { name, spawnDistance, perSecond, always, centers, starts, shapes, worst } = JSON.parse(byId("data").textContent);
const STRIDE = 9;
const canvas = byId("plan");
const context = canvas.getContext("2d");
const count = starts.length - 1;
const marker = { ...worst };

// A stray primitive far away must not shrink the rest to a dot.
function rangeOf(values, offset, stride) {
  const sorted = Float64Array.from(values.filter((_, index) => index % stride === offset)).sort();
  const cut = Math.floor(sorted.length / 50);
  const [low, high] = [sorted[cut] ?? 0, sorted[sorted.length - 1 - cut] ?? 0];
  const room = (high - low) * 2 + 100;
  const kept = sorted.filter((value) => value >= low - room && value <= high + room);
  return [kept[0] ?? 0, kept[kept.length - 1] ?? 0];
}
const [[left, right], [nearest, farthest], [lowest, highest]] = [rangeOf(shapes, 1, STRIDE), rangeOf(shapes, 2, STRIDE), rangeOf(centers, 1, 3)];
const view = { x: (left + right) / 2, z: (nearest + farthest) / 2, zoom: 1 };
const scale = () => view.zoom * 0.88 * Math.min(canvas.clientWidth / (right - left + 4), canvas.clientHeight / (farthest - nearest + 4));
const pointAt = (event) => ({ x: view.x + (event.offsetX - canvas.clientWidth / 2) / scale(), z: view.z - (event.offsetY - canvas.clientHeight / 2) / scale() });

function isLoaded(cluster) {
  const gap = (axis, coordinate, half) => Math.max(Math.abs(centers[cluster * 3 + axis] - coordinate) - half, 0);
  return Math.hypot(gap(0, marker.x, 0.5), gap(1, marker.y, 1), gap(2, marker.z, 0.5)) <= spawnDistance;
}

// The outline of a box from above: its three half axes, in the order of their angles, there and back.
function outline(at, pixel) {
  const axes = [3, 5, 7].map((offset) => [shapes[at + offset], shapes[at + offset + 1]]).map(([x, z]) => (z < 0 || (z === 0 && x < 0) ? [-x, -z] : [x, z]));
  axes.sort((a, b) => Math.atan2(a[1], a[0]) - Math.atan2(b[1], b[0]));
  let [x, z] = [0, 1].map((axis) => shapes[at + 1 + axis] - axes[0][axis] - axes[1][axis] - axes[2][axis]);
  context.beginPath();
  for (const sign of [2, -2]) for (const [dx, dz] of axes) context.lineTo((x += dx * sign), (z += dz * sign));
  context.closePath();
  context.lineWidth = pixel;
}

function draw() {
  const inside = Array.from({ length: count }, (_, cluster) => isLoaded(cluster));
  const sizes = inside.flatMap((is, cluster) => (is ? starts[cluster + 1] - starts[cluster] : []));
  const seconds = sizes.reduce((most, size) => Math.max(most, size), 0) / perSecond;
  say("position", [marker.x, marker.y, marker.z].map((axis) => axis.toFixed(1)).join(", "));
  say("loaded", sizes.reduce((sum, size) => sum + size, always).toLocaleString("en"));
  say("inside", sizes.length.toLocaleString("en"));
  say("time", seconds === Infinity ? "never" : (seconds || 0).toFixed(2) + " s");
  byId("height").value = marker.y;

  [canvas.width, canvas.height] = [canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio];
  const [size, pixel] = [scale() * devicePixelRatio, 1 / scale()];
  context.setTransform(size, 0, 0, -size, canvas.width / 2 - view.x * size, canvas.height / 2 + view.z * size);
  for (let at = 0; at < shapes.length; at += STRIDE) {
    const cluster = shapes[at];
    context.fillStyle = context.strokeStyle = cluster < 0 ? "#6b7280" : "hsl(" + ((cluster * 137.5) % 360) + " 75% 62%)";
    context.globalAlpha = cluster < 0 ? 0.55 : inside[cluster] ? 0.9 : 0.16;
    outline(at, pixel);
    if (cluster >= 0) context.fill();
    context.stroke();
  }
  context.globalAlpha = 1;
  context.fillStyle = context.strokeStyle = "#ffd166";
  context.lineWidth = 1.5 * pixel;
  for (const [radius, paint] of [[Math.min(spawnDistance, 1e5 * pixel), "stroke"], [6 * pixel, "fill"]]) {
    context.beginPath();
    context.arc(marker.x, marker.z, radius, 0, Math.PI * 2);
    context[paint]();
  }
}

const change = (target, changes) => (Object.assign(target, changes), draw());
canvas.onpointerdown = canvas.onpointermove = (event) => event.buttons === 1 && change(marker, pointAt(event));
canvas.onwheel = (event) => {
  event.preventDefault();
  const [{ x, z }, factor] = [pointAt(event), event.deltaY < 0 ? 1.25 : 0.8];
  change(view, { zoom: view.zoom * factor, x: x + (view.x - x) / factor, z: z + (view.z - z) / factor });
};
canvas.onkeydown = ({ key }) => {
  const [dx, dz] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[key] ?? [0, 0];
  change(marker, { x: marker.x + (dx * 12) / scale(), z: marker.z + (dz * 12) / scale() });
};
Object.assign(byId("height"), { min: Math.min(lowest, worst.y) - 10, max: Math.max(highest, worst.y) + 10 });
byId("height").oninput = ({ target }) => change(marker, { y: Number(target.value) });
byId("worst").onclick = () => change(marker, worst);
onresize = draw;

document.title = name + ": clusters";
say("name", name);
say("total", (shapes.length / STRIDE).toLocaleString("en"));
say("always", always.toLocaleString("en"));
say("clusters", count.toLocaleString("en"));
say("distance", spawnDistance);
draw();
`;
