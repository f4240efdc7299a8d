import type { Handlers } from "../handler.js";
import { authHandlers } from "./auth.js";
import { contentHandlers } from "./content.js";
import { overviewHandlers } from "./overview.js";
import { schemaHandlers } from "./schema.js";
import { settingsHandlers } from "./settings.js";
import { setupHandlers } from "./setup.js";
import { tokenHandlers } from "./tokens.js";

export const handlers: Handlers = {
	...authHandlers,
	...contentHandlers,
	...overviewHandlers,
	...schemaHandlers,
	...settingsHandlers,
	...setupHandlers,
	...tokenHandlers,
};
