import { declarationOf, type HookName } from "../hooks/declarations.js";
import { logWarning } from "../log.js";
import type { HookOptions } from "./manifest.js";
import type { Plugin } from "./plugin.js";

export interface Listener extends HookOptions {
	plugin: Plugin;
}

function warn({ manifest }: Plugin, name: HookName, problem: string): void {
	logWarning(`The hook ${name} of the plugin "${manifest.id}" ${problem}`);
}

function mayListen(plugin: Plugin, name: HookName): boolean {
	const { needs, inProcessOnly } = declarationOf(name);
	const { capabilities } = plugin.manifest;
	if (inProcessOnly && plugin.isSandboxed) {
		warn(plugin, name, "is skipped, since it cannot run in a sandbox.");
		return false;
	}
	if (!needs || capabilities.includes(needs)) return true;
	// Many plugins were written before content hooks needed one.
	const isExcused = !plugin.isSandboxed && capabilities.length === 0 && name.startsWith("content:");
	warn(
		plugin,
		name,
		`${isExcused ? "runs" : "is skipped"} without the capability ${needs}. Declare it.`,
	);
	return isExcused;
}

/** Each runs once its dependencies have, and otherwise keeps its place. */
function inOrder(byPriority: readonly Listener[], name: HookName): Listener[] {
	const waiting = new Map(byPriority.map((listener) => [listener.plugin.manifest.id, listener]));
	for (const { plugin, dependencies } of byPriority) {
		for (const id of dependencies.filter((dependency) => !waiting.has(dependency))) {
			warn(
				plugin,
				name,
				`depends on "${id}", which does not have that hook. Its priority decides.`,
			);
		}
	}
	const ordered: Listener[] = [];
	for (let rest = [...byPriority]; rest[0]; rest = [...waiting.values()]) {
		const free = rest.find(({ dependencies }) => !dependencies.some((id) => waiting.has(id)));
		if (!free) {
			warn(rest[0].plugin, name, "waits on a cycle of dependencies. Priorities decide.");
			return [...ordered, ...rest];
		}
		ordered.push(free);
		waiting.delete(free.plugin.manifest.id);
	}
	return ordered;
}

/** The plugins that answer a hook, in the order that they run in. */
export function listenersOf(plugins: readonly Plugin[], name: HookName): Listener[] {
	const listeners = plugins.flatMap((plugin) => {
		const options = plugin.manifest.hooks[name];
		if (!options || !mayListen(plugin, name)) return [];
		return { ...options, plugin, exclusive: declarationOf(name).exclusive ?? options.exclusive };
	});
	return inOrder(
		listeners.toSorted((a, b) => a.priority - b.priority),
		name,
	);
}
