// Each group of the declarations that need no game, by name, so that a bundler can leave out the others.
export { collections } from "./collections.js";
export { dictionaries } from "./dictionaries.js";
export { eventMethods } from "./events.js";
export { json } from "./json/index.js";
export { numbers } from "./numbers.js";
export { output } from "./output.js";
export { playerData } from "./player-data.js";
export { playerLists } from "./player-lists.js";
export { playerName } from "./player-name.js";
export { everyoneAndNobody } from "./player-variables.js";
export { scripts } from "./scripts.js";
export { texts } from "./text.js";
export { time } from "./time.js";
export { values } from "./values.js";
