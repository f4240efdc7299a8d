// This folder also runs inside a sandbox, so it may import nothing from outside itself but types.

import type { PluginUser } from "../../hooks/events.js";
import type { PluginContext, RequestMeta } from "../api/context.js";

/** What a plugin's context is made from. */
export interface Grant extends Pick<PluginContext, "plugin" | "site"> {
	/** The methods of the host that it may call, such as `content.get`. */
	methods: string[];
	collections: string[];
}

/** Arguments go as a JSON object by their place, which keeps an absent one apart from null. */
export type HostCall = (method: string, args: string) => Promise<string | undefined>;

export interface HookTask {
	kind: "hook";
	name: string;
	event: Record<string, unknown>;
	/** A handler that changes this key of the event in place need not return it. */
	into?: string;
	/** The same for the whole event. */
	replacesEvent?: true;
}

export interface RouteTask {
	kind: "route";
	name: string;
	input: unknown;
	params: Record<string, string>;
	request: { url: string; method: string; headers: Record<string, string> };
	requestMeta: RequestMeta;
	user?: PluginUser;
}

export type Task = HookTask | RouteTask;

/** One run of a handler. It is plain data. */
export type Invocation = Task & { grant: Grant };
