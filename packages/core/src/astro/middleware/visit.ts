import type { APIContext } from "astro";

import type { EmDashRuntime } from "../../emdash-runtime.js";

/** One request on its way through the middleware. */
export interface Visit {
	context: APIContext;
	runtime: EmDashRuntime;
	/** Without Astro's `base`. */
	path: string;
}
