export { emdash as default } from "../astro/integration/index.js";
export * from "./site.js";
