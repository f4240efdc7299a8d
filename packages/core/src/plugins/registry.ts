import type { PluginInfo } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import type { Store } from "../database/store.js";
import type { PluginRow } from "../database/tables/plugins.js";
import { EmDashError } from "../errors.js";
import type { ConfiguredPlugin } from "./configured.js";
import type { PluginManifest } from "./manifest.js";
import type { Plugin } from "./plugin.js";
import { type LoadRunner, sandboxedCode } from "./sandboxed-code.js";

/** What a site's build says of its plugins. */
export interface PluginSetup {
	configured: readonly ConfiguredPlugin[];
	loadRunner: LoadRunner;
}

type State = Pick<PluginRow, "id" | "status" | "manifest" | "checksum" | "changed_at">;

export interface Registered {
	plugin: Plugin;
	status: PluginInfo["status"];
	/** When it got that status. One that is new in the config has none yet. */
	since?: string;
}

/** The site's plugins: those of its config, in their order, and then those from a marketplace. */
export class PluginRegistry {
	readonly #store: Store;
	readonly #loadSetup: (() => Promise<PluginSetup>) | undefined;
	#loaded: { plugins: Plugin[]; loadRunner: LoadRunner } | undefined;
	readonly #installed = new Map<string, { checksum: string | null; plugin: Plugin }>();
	/** By the cached rows, which stay the same object until a plugin's state changes. */
	readonly #lists = new WeakMap<readonly State[], readonly Registered[]>();

	constructor(store: Store, loadSetup?: () => Promise<PluginSetup>) {
		this.#store = store;
		this.#loadSetup = loadSetup;
	}

	/** Loads and checks the configured plugins. It reads no database. */
	async load(): Promise<void> {
		if (this.#loaded || !this.#loadSetup) return;
		const { configured, loadRunner } = await this.#loadSetup();
		const plugins: Plugin[] = [];
		for (const each of configured) {
			plugins.push(await (await import("./configured.js")).loadConfigured(each, loadRunner));
		}
		this.#loaded ??= { plugins, loadRunner };
	}

	/** The same list until something changes, so it can key what is worked out from it. */
	async list(): Promise<readonly Registered[]> {
		if (!this.#loaded) return [];
		const { plugins } = this.#loaded;
		const states = await this.#store.cached("plugins", [Topic.plugins], () =>
			this.#store.db
				.selectFrom("_emdash_plugins")
				.select(["id", "status", "manifest", "checksum", "changed_at"])
				.orderBy("installed_at")
				.orderBy("id")
				.execute(),
		);
		const known = this.#lists.get(states);
		if (known) return known;
		const bundled = states.filter(
			({ id, manifest }) => manifest && !plugins.some((plugin) => plugin.manifest.id === id),
		);
		const all = [...plugins, ...(await this.#installedPlugins(bundled))];
		const list = all.map((plugin): Registered => {
			const state = states.find(({ id }) => id === plugin.manifest.id);
			return { plugin, status: state?.status ?? "installing", since: state?.changed_at };
		});
		this.#lists.set(states, list);
		return list;
	}

	async find(id: string): Promise<Registered | undefined> {
		return (await this.list()).find(({ plugin }) => plugin.manifest.id === id);
	}

	async require(id: string): Promise<Registered> {
		const found = await this.find(id);
		if (found) return found;
		throw new EmDashError(`There is no plugin ${JSON.stringify(id)}.`, "NOT_FOUND");
	}

	/** A plugin from a marketplace, which always runs in the sandbox. */
	fromBundle(manifest: PluginManifest, loadCode: () => Promise<string>): Plugin {
		if (!this.#loaded) throw new EmDashError("This site runs no plugins.", "INVALID_STATE");
		const code = sandboxedCode(this.#loaded.loadRunner, manifest, loadCode);
		return { manifest, code, source: "marketplace", isSandboxed: true, hasAdminEntry: false };
	}

	async #installedPlugins(states: readonly State[]): Promise<Plugin[]> {
		for (const [id, { checksum, plugin }] of this.#installed) {
			if (states.some((state) => state.id === id && state.checksum === checksum)) continue;
			plugin.code.dispose?.();
			this.#installed.delete(id);
		}
		if (states.length === 0) return [];
		const { readManifest } = await import("./manifest.js");
		return states.map((state) => {
			const known = this.#installed.get(state.id);
			if (known) return known.plugin;
			const manifest = readManifest(JSON.parse(state.manifest ?? "{}"));
			const plugin = this.fromBundle(manifest, () => this.#readCode(state));
			this.#installed.set(state.id, { checksum: state.checksum, plugin });
			return plugin;
		});
	}

	/** By its checksum, so that no version runs with the capabilities of another. */
	async #readCode({ id, checksum }: State): Promise<string> {
		const row = await this.#store.db
			.selectFrom("_emdash_plugins")
			.select("code")
			.where((where) => where.and({ id, checksum }))
			.executeTakeFirst();
		if (row?.code) return row.code;
		throw new Error("It has just been updated or uninstalled. Try again.");
	}
}
