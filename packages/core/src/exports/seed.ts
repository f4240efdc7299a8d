export { applySeed, type SeedApplyOptions } from "../seed/apply.js";
export type { SeedFile } from "../seed/format.js";
export type { SeedApplyResult } from "../seed/run.js";
export { validateSeed, type ValidationResult } from "../seed/validate.js";
