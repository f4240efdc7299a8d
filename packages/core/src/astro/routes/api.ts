import type { APIRoute } from "astro";

import { handleApiRequest } from "../../api/dispatch.js";
import { currentRuntime } from "../../site/current-runtime.js";

export const ALL: APIRoute = async ({ request }) =>
	handleApiRequest(await currentRuntime(), request);
