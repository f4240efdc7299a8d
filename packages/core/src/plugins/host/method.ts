import type { Capability } from "@emdash-cms/contracts";
import * as z from "zod";

import { parseInput } from "../../errors.js";
import type { Plugin, PluginSite } from "../plugin.js";

/** Who calls, and on what. */
export interface Host {
	site: PluginSite;
	plugin: Plugin;
	/** The hook that it is answering, if any. */
	hook?: string;
}

interface Terms {
	needs?: Capability;
	/** Whether the site can offer it at all. */
	isOffered?: (host: Host) => Promise<boolean>;
	/**
	 * It changes nothing, and whatever it reads has a topic. Any other call keeps the page that made
	 * it out of the page cache.
	 */
	isCacheable?: true;
}

export interface HostMethod extends Terms {
	run(args: Record<string, unknown>, host: Host): unknown;
}

/** Each is named as the plugin calls it: `kv.get` is `ctx.kv.get`. */
export type HostMethods = Readonly<Record<`${string}.${string}`, HostMethod>>;

/** `takes` names the arguments, in their order. */
export function method<Takes extends z.ZodRawShape>(
	{ takes, ...terms }: Terms & { takes: Takes },
	run: (args: z.output<z.ZodObject<Takes>>, host: Host) => unknown,
): HostMethod {
	const schema = z.object(takes);
	const named = (args: Record<string, unknown>): unknown =>
		Object.fromEntries(Object.keys(takes).map((name, place) => [name, args[place]]));
	return { ...terms, run: (args, host) => run(parseInput(schema, named(args)), host) };
}
