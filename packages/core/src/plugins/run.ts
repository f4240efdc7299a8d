import { type Issue, readInput } from "@emdash-cms/contracts";

import { summarize } from "../errors.js";
import { declarationOf, type HookName } from "../hooks/declarations.js";
import { recordFailure } from "./failures.js";
import type { RouteTask, Task } from "./guest/protocol.js";
import { isRouteError } from "./guest/route-error.js";
import { connect } from "./host/connect.js";
import type { Plugin, PluginSite } from "./plugin.js";

const ROUTE_TIME_LIMIT_MS = 30_000;

/** Through JSON both ways, so that a plugin meets the same values in the process as in a sandbox. */
function copy<Value>(value: Value): Value {
	const json = value instanceof Response ? undefined : JSON.stringify(value);
	return json === undefined ? value : JSON.parse(json);
}

async function run(
	site: PluginSite,
	plugin: Plugin,
	task: Task,
	timeLimitMs: number,
	request?: Request,
): Promise<unknown> {
	const { grant, call } = await connect({
		site,
		plugin,
		hook: task.kind === "hook" ? task.name : undefined,
	});
	const clock = new AbortController();
	let timer: ReturnType<typeof setTimeout> | undefined;
	const timeUp = new Promise<never>((_resolve, reject) => {
		timer = setTimeout(() => {
			const error = new Error(`It timed out after ${timeLimitMs} ms.`);
			reject(error);
			clock.abort(error);
		}, timeLimitMs);
	});
	const running = plugin.code.invoke(
		{ ...copy(task), grant },
		{ call, signal: clock.signal, request },
	);
	return copy(await Promise.race([running, timeUp]).finally(() => clearTimeout(timer)));
}

/** A result that the hook has no use for counts as none. Of a list, the usable items are kept. */
function checkResult(name: HookName, result: unknown): { value?: unknown; issues: Issue[] } {
	const { returns, refusal, takesList } = declarationOf(name);
	if (result === false && refusal) return { value: false, issues: [] };
	if (!returns || result == null || typeof result === "boolean") return { issues: [] };
	const read = (takesList ? [result].flat().filter(Boolean) : [result]).map((item) =>
		readInput(returns, item),
	);
	const usable = read.flatMap((item) => (item.issues ? [] : [item.value]));
	return {
		value: takesList ? usable : usable[0],
		issues: read.flatMap((item) => item.issues ?? []),
	};
}

/** Runs one plugin's handler, if it has one. A failure is recorded, and thrown. */
export async function runHook(
	site: PluginSite,
	plugin: Plugin,
	name: HookName,
	event: object,
): Promise<unknown> {
	const options = plugin.manifest.hooks[name];
	if (!options) return undefined;
	const { into, replacesEvent } = declarationOf(name);
	const task: Task = { kind: "hook", name, event: { ...event }, into, replacesEvent };
	try {
		const { value, issues } = checkResult(name, await run(site, plugin, task, options.timeout));
		if (issues.length === 0) return value;
		const error = new Error(`It returned something that cannot be used. ${summarize(issues)}`);
		if (value === undefined) throw error;
		await recordFailure(site.store, plugin, name, error);
		return value;
	} catch (error) {
		await recordFailure(site.store, plugin, name, error);
		throw error;
	}
}

export async function runRoute(
	site: PluginSite,
	plugin: Plugin,
	task: RouteTask,
	request: Request,
): Promise<unknown> {
	try {
		return await run(site, plugin, task, ROUTE_TIME_LIMIT_MS, request);
	} catch (error) {
		if (!isRouteError(error)) await recordFailure(site.store, plugin, `route ${task.name}`, error);
		throw error;
	}
}
