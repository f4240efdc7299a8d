import type { EmDashLocals } from "../astro/middleware/locals.js";

declare global {
	namespace App {
		interface Locals extends EmDashLocals {}
	}
}

export type { EmDashLocals };
