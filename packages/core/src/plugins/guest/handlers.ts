import type { PluginContext } from "../api/context.js";
import type { InputSchema } from "../api/definition.js";
import { createContext } from "./context.js";
import type { HostCall, Invocation, RouteTask } from "./protocol.js";
import { PluginRouteError } from "./route-error.js";

type Handler = (first: unknown, context?: PluginContext) => unknown;
type Entry = Handler | { handler: Handler; input?: InputSchema };

/** The code of a plugin, of either format. */
export interface Handlers {
	hooks?: object;
	routes?: object;
	mcp?: { tools?: object };
}

function entryOf(entries: object = {}, name: string): Exclude<Entry, Handler> {
	const entry: Entry | undefined = Object.hasOwn(entries, name)
		? Reflect.get(entries, name)
		: undefined;
	if (!entry) throw new Error(`Its code has no handler for "${name}".`);
	return typeof entry === "function" ? { handler: entry } : entry;
}

function optionsOf(kind: string, entries: object = {}): Record<string, object> {
	const described = Object.entries(entries).filter(([, entry]) => entry !== undefined);
	return Object.fromEntries(
		described.map(([name, entry]) => {
			if (typeof entry === "function") return [name, {}];
			const { handler, input: _input, ...options } = Object(entry);
			if (typeof handler === "function") return [name, options];
			throw new Error(`${kind}.${name}: Must be a function, or an object with a handler.`);
		}),
	);
}

/** Other keys are let be, but with one of these the plugin would load and do nothing. */
function refuseMisspelt(handlers: Handlers): void {
	for (const key of Object.keys(handlers)) {
		const meant = `${key.toLowerCase().replace(/s$/, "")}s`;
		if (key === meant || (meant !== "hooks" && meant !== "routes")) continue;
		throw new Error(`${key}: Is not a known key. Rename it to ${meant}.`);
	}
}

/** The parts of a manifest that the code holds, as plain data. */
export function describeHandlers(handlers: Handlers): Record<string, unknown> {
	refuseMisspelt(handlers);
	const { hooks, routes, mcp } = handlers;
	const tools = Object.entries(mcp?.tools ?? {}).map(([name, tool]) => {
		const { description, route, destructive } = Object(tool);
		return [name, { description, route, destructive }];
	});
	return {
		hooks: optionsOf("hooks", hooks),
		routes: optionsOf("routes", routes),
		mcp: mcp && { tools: Object.fromEntries(tools) },
	};
}

function parsedInput(schema: InputSchema | undefined, input: unknown): unknown {
	if (!schema) return input;
	const parsed = schema.safeParse(input ?? {});
	if (parsed.success) return parsed.data;
	const issues = parsed.error.issues.map(({ path, message }) => ({
		path: path.map(String).join("."),
		message,
	}));
	const lines = issues.slice(0, 10).map(({ path, message }) => `${path || "input"}: ${message}`);
	throw new PluginRouteError("VALIDATION_ERROR", lines.join("\n"), 400, {
		issues: issues.slice(0, 100),
	});
}

function runRoute(
	routes: object | undefined,
	{ name, params, request, requestMeta, user, input: given }: RouteTask,
	context: PluginContext,
	nativeRequest?: Request,
): unknown {
	const route = entryOf(routes, name);
	const call = { input: parsedInput(route.input, given), params, request, requestMeta, user };
	return nativeRequest
		? route.handler({ ...context, ...call, request: nativeRequest })
		: route.handler(call, context);
}

/** A native route is given the request itself, in one argument with its context. */
export async function runHandler(
	handlers: Handlers,
	invocation: Invocation,
	call: HostCall,
	nativeRequest?: Request,
): Promise<unknown> {
	const context = createContext(invocation.grant, call);
	if (invocation.kind === "route")
		return runRoute(handlers.routes, invocation, context, nativeRequest);
	const { name, event, into, replacesEvent } = invocation;
	const result = await entryOf(handlers.hooks, name).handler(event, context);
	if (replacesEvent) return result == null || result === true ? event : result;
	return result ?? (into === undefined ? undefined : event[into]);
}
