import { inBackgroundAfter } from "../background.js";
import { currentScope } from "../cache/request-scope.js";
import { EmDashDatabaseError, messageOf } from "../errors.js";
import {
	declarationOf,
	type EventOf,
	type HookName,
	type ResultOf,
} from "../hooks/declarations.js";
import { HookRefusal, type Hooks, type Provider } from "../hooks/hooks.js";
import { logError } from "../log.js";
import { type Listener, listenersOf } from "./listeners.js";
import type { PluginSite } from "./plugin.js";
import { chosenListener } from "./providers.js";
import type { PluginRegistry, Registered } from "./registry.js";

/** Long enough that a quick handler's work shows in the caller's next request. */
const AFTER_HOOK_PATIENCE_MS = 250;

/** Runs the hooks of the plugins that are switched on. */
export class HookPipeline implements Hooks {
	readonly #site: PluginSite;
	readonly #registry: PluginRegistry;
	readonly #listeners = new WeakMap<readonly Registered[], Map<HookName, Listener[]>>();

	constructor(site: PluginSite, registry: PluginRegistry) {
		this.#site = site;
		this.#registry = registry;
	}

	/** With the exclusive ones that were not chosen. */
	async candidates(name: HookName): Promise<Listener[]> {
		const list = await this.#registry.list();
		if (list.length === 0) return [];
		const byName = this.#listeners.get(list) ?? new Map<HookName, Listener[]>();
		const active = list.filter(({ status }) => status === "active").map(({ plugin }) => plugin);
		const listeners = byName.get(name) ?? listenersOf(active, name);
		this.#listeners.set(list, byName.set(name, listeners));
		return listeners;
	}

	async has(name: HookName): Promise<boolean> {
		return (await this.#running(name)).length > 0;
	}

	async filter<Name extends HookName>(name: Name, given: EventOf<Name>): Promise<EventOf<Name>> {
		const { into, refusal } = declarationOf(name);
		let event = given;
		await this.#each(
			name,
			() => event,
			(result, { plugin }) => {
				if (result === false && refusal) throw new HookRefusal(plugin.manifest, refusal);
				if (result !== undefined)
					event = { ...event, ...(into ? { [into]: result } : Object(result)) };
			},
		);
		return event;
	}

	async notify<Name extends HookName>(
		name: Name,
		makeEvent: () => EventOf<Name> | Promise<EventOf<Name> | EventOf<Name>[]>,
	): Promise<void> {
		if (!(await this.has(name).catch(logError))) return;
		await inBackgroundAfter(AFTER_HOOK_PATIENCE_MS, async () => {
			const made = await makeEvent();
			for (const event of Array.isArray(made) ? made : [made]) await this.collect(name, event);
		});
	}

	async collect<Name extends HookName>(
		name: Name,
		event: EventOf<Name>,
	): Promise<ResultOf<Name>[]> {
		const results: unknown[] = [];
		await this.#each(
			name,
			() => event,
			(result) => results.push(result),
		);
		return results.flat().filter((result) => result !== undefined) as ResultOf<Name>[];
	}

	async provider<Name extends HookName>(name: Name): Promise<Provider<Name> | undefined> {
		const listener = await chosenListener(this.#site.store, name, await this.candidates(name));
		if (!listener) return undefined;
		return {
			pluginId: listener.plugin.manifest.id,
			run: async (event) => (await this.#run(listener, name, event)) as ResultOf<Name> | undefined,
		};
	}

	async #running(name: HookName): Promise<Listener[]> {
		const candidates = await this.candidates(name);
		const chosen = await chosenListener(this.#site.store, name, candidates);
		return candidates.filter((listener) => !listener.exclusive || listener === chosen);
	}

	async #run({ plugin }: Listener, name: HookName, event: object): Promise<unknown> {
		return (await import("./run.js")).runHook(this.#site, plugin, name, event);
	}

	/**
	 * A failure stops work that can be refused, unless its hook says `continue`. In any other hook it
	 * ends the chain only by an express `abort`, so that one plugin's fault does not silence the rest.
	 */
	async #each(
		name: HookName,
		event: () => object,
		take: (result: unknown, listener: Listener) => void,
	): Promise<void> {
		const { refusal } = declarationOf(name);
		for (const listener of await this.#running(name)) {
			let result: unknown;
			try {
				result = await this.#run(listener, name, event());
			} catch (error) {
				// A page that lacks a plugin's part must not outlast the fault.
				const scope = currentScope();
				if (scope) scope.isUncacheable = true;
				if (refusal && listener.errorPolicy !== "continue") {
					if (error instanceof EmDashDatabaseError) throw error;
					throw new HookRefusal(listener.plugin.manifest, refusal, messageOf(error));
				}
				if (listener.errorPolicy === "abort") return;
			}
			take(result, listener);
		}
	}
}
