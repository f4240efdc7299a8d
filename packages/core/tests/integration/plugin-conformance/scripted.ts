import type { Site } from "../../support/site.ts";
import { contextOf, standard } from "./places.ts";

/** A plugin that has most hooks, and does in each what the test says. */
export function scripted(id: string, capabilities: any[], allowedHosts: string[] = []) {
	return standard(id, { capabilities, allowedHosts }, "scripted");
}

interface Script {
	/** `["email", "send", message]` */
	calls?: unknown[];
	throws?: string;
	/** Merged into the event, in place. */
	changes?: object;
	returns?: unknown;
}

export function directorOf(site: Site, id: string) {
	const ctx = contextOf(site, id);
	return {
		ctx,
		on: (hook: string, script: Script) => ctx("kv.set", `do:${hook}`, script),
		seen: async (hook: string): Promise<any[]> => (await ctx("kv.get", `seen:${hook}`)) ?? [],
		reset: async () => {
			for (const { key } of await ctx("kv.list")) await ctx("kv.delete", key);
		},
	};
}

/** For `expect.poll`: a slow after-hook goes on once the response is sent. */
export const PATIENTLY = { timeout: 20_000 };
