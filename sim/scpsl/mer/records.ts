export const merRecords = {
  animation: "action schematic animator state parameter value",
  merMap: "action map objects",
  merObject: "action map id type position from",
  schematic: "action schematic player position rotation scale clientSide",
  streamIn: "player schematic count loaded",
  streamOut: "player schematic count loaded",
} as const;
