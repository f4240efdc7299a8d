import { kvMethods } from "./kv.js";
import { logMethods } from "./log.js";
import type { HostMethods } from "./method.js";

/** Everything that a plugin can ask of the site. `ctx` follows from this table. */
export const HOST_METHODS: HostMethods = {
	...logMethods,

	...kvMethods,
};
