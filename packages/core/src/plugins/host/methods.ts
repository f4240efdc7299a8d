import { contentMethods } from "./content.js";
import { emailMethods } from "./email.js";
import { httpMethods } from "./http.js";
import { cronMethods } from "./cron.js";
import { kvMethods } from "./kv.js";
import { logMethods } from "./log.js";
import { mediaMethods } from "./media.js";
import { menuMethods } from "./menus.js";
import type { HostMethods } from "./method.js";
import { schemaMethods } from "./schema.js";
import { storageMethods } from "./storage.js";
import { taxonomyMethods } from "./taxonomies.js";
import { userMethods } from "./users.js";

/** Everything that a plugin can ask of the site. `ctx` follows from this table. */
export const HOST_METHODS: HostMethods = {
	...logMethods,
	...contentMethods,
	...mediaMethods,
	...userMethods,
	...taxonomyMethods,
	...menuMethods,
	...httpMethods,
	...emailMethods,

	...kvMethods,
	...storageMethods,
	...cronMethods,
	...schemaMethods,
};
