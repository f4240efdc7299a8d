export { local, memoryCache, s3 } from "../astro/integration/adapters.js";
export { emdash as default } from "../astro/integration/index.js";
export type { EmDashConfig } from "../astro/integration/options.js";
export { pageCache } from "../astro/integration/page-cache.js";
