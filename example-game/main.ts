/// <reference types="serc/scripts" />
import { createRuntime, libraryOf, type Player } from "serc/core";
import { coinRush, type Coin } from "./game.js";
import coinRules from "./rules/coins.ser";
import scoringRules from "./rules/scoring.ser";

const COLOURS = { Gold: "#ffcf40", Silver: "#d7dde6", Lead: "#667085" };
const REACH = 18;

const field = document.querySelector("canvas") as HTMLCanvasElement;
const pen = field.getContext("2d") as CanvasRenderingContext2D;
const show = (id: string, text: string): unknown => ((document.getElementById(id) as HTMLElement).textContent = text);

const players = ["You", "Ping", "Pong"].map((name, index): Player => ({
  kind: "Player",
  name,
  isConnected: true,
  isBot: index > 0,
  score: 0,
  speed: 3,
  x: 160 + index * 160,
  y: 200,
}));
const coins = new Set<Coin>();
let pointer = { x: players[0].x, y: players[0].y };
field.onpointermove = ({ offsetX, offsetY }) => (pointer = { x: offsetX, y: offsetY });

const runtime = createRuntime({
  library: libraryOf(),
  game: coinRush,
  host: {
    players: () => players,
    announce: (text) => show("news", text),
    dropCoin: (metal) =>
      coins.add({ kind: "Coin", metal, x: Math.random() * field.width, y: Math.random() * field.height }),
    report: ({ file, line, text }) => show("news", `${file}:${line}: ${text}`),
  },
});

function move(player: Player): void {
  const distanceTo = ({ x, y }: typeof pointer): number => Math.hypot(x - player.x, y - player.y);
  const [nearest] = [...coins].sort((a, b) => distanceTo(a) - distanceTo(b));
  const goal = player.isBot ? (nearest ?? player) : pointer;
  const share = Math.min(1, player.speed / (distanceTo(goal) || 1));
  player.x += (goal.x - player.x) * share;
  player.y += (goal.y - player.y) * share;
  if (!nearest || distanceTo(nearest) > REACH) return;
  coins.delete(nearest);
  runtime.emit("CoinTaken", { player, coin: nearest });
}

function disc({ x, y }: typeof pointer, radius: number, colour: string): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, y, radius, 0, Math.PI * 2);
  pen.fill();
}

function frame(): void {
  players.forEach(move);
  runtime.tick();
  pen.clearRect(0, 0, field.width, field.height);
  for (const coin of coins) disc(coin, 7, COLOURS[coin.metal]);
  for (const player of players) disc(player, 13, player.isBot ? "#ff7b72" : "#79c0ff");
  show("scores", players.map(({ name, score }) => `${name} ${score}`).join(" · "));
}

runtime.load([coinRules, scoringRules]);
runtime.emit("Started");
setInterval(frame, 1000 / 60);
