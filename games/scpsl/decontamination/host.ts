import type { Decontamination } from "./model.js";

export interface DecontaminationHost {
  /** Its status and text are changed with `set`. */
  decontamination(): Decontamination;
}
