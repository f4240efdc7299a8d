import { ADMIN_PATH, API_PATH } from "@emdash-cms/contracts";
import type { InjectedRoute } from "astro";

import { packageFile } from "./package-files.js";

/** The whole API is one route, which the operation table divides further. */
export const ROUTES: readonly InjectedRoute[] = [
	{
		pattern: `${API_PATH}/[...path]`,
		entrypoint: packageFile("dist/routes/api.js"),
		prerender: false,
	},
	{
		pattern: `${ADMIN_PATH}/[...path]`,
		entrypoint: packageFile("src/astro/routes/admin-shell.astro"),
		prerender: false,
	},
];
