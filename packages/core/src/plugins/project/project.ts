import type { Values } from "@emdash-cms/contracts";

import type { PluginDescriptor } from "../api/definition.js";
import type { Problem } from "../bundle/check.js";

/** A plugin's folder, in either form, as far as it is known before its code is bundled. */
export interface Project {
	/** The file that declares the plugin, for errors. */
	declaredIn: string;
	/** The manifest without the handlers, and with what a marketplace shows, such as `license`. */
	declared: Values;
	/** For a site's config. A native plugin has none here. */
	descriptor?: PluginDescriptor;
	/** The whole path of the file with the hooks and routes. */
	backend: string;
	/** The package has no build of its own, so its modules are written beside the bundle. */
	needsModules: boolean;
	problems: Problem[];
}
