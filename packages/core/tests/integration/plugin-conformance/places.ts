import type { PluginDescriptor } from "../../../src/plugins/api/definition.ts";
import type { DialectName, TestConfig } from "../../support/backends.ts";
import { ok } from "../../support/http.ts";
import { pluginFile } from "../../support/plugins.ts";
import { type Site, useSite } from "../../support/site.ts";

export interface Place {
	dialect: DialectName;
	list: "plugins" | "sandboxed";
}

/** A plugin must get the same results in each of these. */
export const PLACES: readonly Place[] = [
	{ dialect: "sqlite", list: "plugins" },
	{ dialect: "sqlite", list: "sandboxed" },
	{ dialect: "postgres", list: "plugins" },
	{ dialect: "d1", list: "plugins" },
];

/** A plugin in the standard format. `file` is in `fixtures/plugins`. */
export function standard(
	id: string,
	declared: Partial<PluginDescriptor> = {},
	file = "remote-control",
): PluginDescriptor {
	return { id, version: "1.0.0", format: "standard", entrypoint: pluginFile(file), ...declared };
}

export function useSiteIn(place: Place, plugins: PluginDescriptor[], config?: TestConfig): Site {
	return useSite(place.dialect, { ...config, [place.list]: plugins });
}

/** Calls `ctx` inside a `remote-control` plugin: `ctx("kv.get", "key")`. It throws what the plugin meets. */
export function contextOf(site: Site, id: string) {
	return async (method: string, ...args: unknown[]): Promise<any> => {
		const reply = await ok(site.rest(`POST plugins/${id}/call`, { method, args }));
		if (reply.isAbsent) throw new Error(`ctx.${method} is undefined.`);
		if ("thrown" in reply) throw new Error(reply.thrown);
		return reply.entries ? new Map(reply.entries) : reply.value;
	};
}
