export * as arg from "./arg.js";
export type { Declarations } from "./library.js";
export { defineMembers, fieldSetter, memberMethod, property, setter, type Member } from "./member.js";
export { defineInfo, defineMethod, type Method } from "./method.js";
export { ALL, BadArgument, defineParam, type Param } from "./param.js";
export type { Type } from "./types.js";
