import type { PluginInManifest } from "@emdash-cms/contracts";

import type { Site } from "../site-context.js";

export interface ActivePlugin extends PluginInManifest {
	id: string;
}

/** The plugins that are switched on, in the order of the site's config. */
export function activePlugins({ plugins }: Site): ActivePlugin[] {
	return Object.entries(plugins).flatMap(([id, plugin]) =>
		plugin.enabled ? [{ ...plugin, id }] : [],
	);
}
