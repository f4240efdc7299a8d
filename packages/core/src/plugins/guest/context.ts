import type { PluginContext } from "../api/context.js";
import { dataMembers } from "./data-members.js";
import type { Grant, HostCall } from "./protocol.js";
import { withTransfers } from "./transfers.js";

export type Method = (...args: unknown[]) => Promise<unknown>;

/** The host's methods by the member that has them, as in `members.content.get`. */
export type Members = Record<string, Record<string, Method> | undefined>;

function membersOf({ methods }: Grant, call: HostCall): Members {
	const members: Members = {};
	for (const name of methods) {
		const [member = "", method = ""] = name.split(".");
		(members[member] ??= {})[method] = async (...args) => {
			const reply = await call(name, JSON.stringify(Object.assign({}, args)));
			return reply === undefined ? undefined : JSON.parse(reply);
		};
	}
	return members;
}

/** Logging never fails, whatever it is given. */
function describe(data: unknown): string | undefined {
	try {
		return JSON.stringify(data, (_key, value: unknown) =>
			value instanceof Error ? String(value) : value,
		);
	} catch {
		return "(data that JSON cannot hold)";
	}
}

function logOf({ log }: Members): PluginContext["log"] {
	const writer = (level: string) => (message: string, data?: unknown) =>
		void log?.write?.(level, String(message), describe(data)).catch(() => undefined);
	return {
		debug: writer("debug"),
		info: writer("info"),
		warn: writer("warn"),
		error: writer("error"),
	};
}

/** The one definition of `ctx`. It has no powers of its own: the host checks every call. */
export function createContext(grant: Grant, call: HostCall): PluginContext {
	const members = membersOf(grant, call);
	const { plugin, site } = grant;
	const context = {
		...withTransfers(members),
		...dataMembers(members, grant.collections),
		plugin,
		site,
		log: logOf(members),
		url: (path: string): string => `${site.url}/${path.replace(/^\/+/, "")}`,
	};
	// The host's table decides which members there are, and the conformance suite holds it to the type.
	return context as PluginContext;
}
