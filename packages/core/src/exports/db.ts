export { libsql, postgres, sqlite } from "../astro/integration/adapters.js";
export { runMigrations } from "../database/migrations/runner.js";
