export const minecraftRecords = {
  actionBar: "to text",
  chat: "to text",
  consoleCommand: "text",
  firework: "to power type color fade flicker trail",
  message: "to text",
  playerCommand: "to text",
  sound: "to sound volume pitch",
} as const;
