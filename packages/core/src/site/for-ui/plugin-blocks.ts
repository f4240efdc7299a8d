import { isRecord } from "@emdash-cms/contracts";

import { readSite } from "../current-runtime.js";
import { siteIfAny } from "../images.js";

type Component = (props: never) => unknown;

/** The `componentsEntry` of each plugin that has one, by its id. */
type Entries = ReadonlyMap<string, () => Promise<{ blockComponents?: unknown }>>;

let entries: Entries | undefined;

/**
 * The components of the plugins that are on, by `_type`. The first plugin to name a type has it.
 * Without any, rich text stays a string, and its page does not depend on the plugins' state.
 */
export async function pluginBlockComponents(): Promise<Record<string, Component> | undefined> {
	if (!(await siteIfAny())) return undefined;
	entries ??= (await import("virtual:emdash/plugins/components")).entries;
	if (entries.size === 0) return undefined;

	const found: [string, Component][] = [];
	for (const { plugin, status } of await readSite((site) => site.plugins.list())) {
		const module = status === "active" ? await entries.get(plugin.manifest.id)?.() : undefined;
		if (!isRecord(module?.blockComponents)) continue;
		found.unshift(...Object.entries(module.blockComponents as Record<string, Component>));
	}
	return found.length > 0 ? Object.fromEntries(found) : undefined;
}
