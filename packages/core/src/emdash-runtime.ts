import { atMost, inBackground } from "./background.js";
import { dueEntries } from "./content/due.js";
import { EntryHooks } from "./content/entry-hooks.js";
import type { Dialect } from "./database/dialects/dialect.js";
import { getMigrationStatus, runMigrations } from "./database/migrations/runner.js";
import { Store } from "./database/store.js";
import { environment } from "./environment.js";
import { EmDashDatabaseError } from "./errors.js";
import { noteLocaleRouting } from "./i18n/stored-routing.js";
import { clearAbandonedImports } from "./import/abandoned.js";
import { runningImport } from "./import/running.js";
import { runDuePluginWork } from "./plugins/due-work.js";
import { HookPipeline } from "./plugins/pipeline.js";
import { PluginRegistry, type PluginSetup } from "./plugins/registry.js";
import { loadModels } from "./schema/model.js";
import { workOffBacklog } from "./search/backlog.js";
import type { SiteConfig } from "./site-config.js";
import { noteBucketPlace } from "./storage/bucket.js";
import type { Storage } from "./storage/storage.js";
import { localeRouting, SiteUrls } from "./urls.js";
import { logError } from "./log.js";

/** On Workers a cancelled request's promises never settle, so no one waits on another's for long. */
const PATIENCE_MS = 5000;

export interface RuntimeParts {
	config: SiteConfig;
	dialect: Dialect;
	openStorage(store: Store): Storage;
	/** Gives the site's own seed, or nothing if it has none. */
	loadSeed(): Promise<unknown>;
	/** Without this the runtime has no plugins, not even those from a marketplace. */
	loadPlugins?: () => Promise<PluginSetup>;
}

/** One site's parts, wired together. */
export class EmDashRuntime {
	readonly config: SiteConfig;
	readonly store: Store;
	readonly storage: Storage;
	readonly urls: SiteUrls;
	readonly plugins: PluginRegistry;
	readonly hooks: HookPipeline;
	readonly entryHooks: EntryHooks;
	readonly #parts: RuntimeParts;
	#isReady = false;
	#starting: Promise<void> | undefined;

	constructor(parts: RuntimeParts) {
		this.config = parts.config;
		this.store = new Store(parts.dialect);
		this.storage = parts.openStorage(this.store);
		const mediaUrl = this.storage.publicUrl ?? parts.config.mediaUrl;
		this.urls = new SiteUrls({ ...parts.config, mediaUrl });
		this.plugins = new PluginRegistry(this.store, parts.loadPlugins);
		this.hooks = new HookPipeline(this, this.plugins);
		this.entryHooks = new EntryHooks(this, this.hooks);
		this.#parts = parts;
	}

	async loadSeed(): Promise<unknown> {
		return (await this.#parts.loadSeed()) ?? (await import("./seed/built-in.js")).BUILT_IN_SEED;
	}

	/** Migrates, and seeds a new site. A start that failed is tried again by the next caller. */
	async ready(): Promise<void> {
		if (this.#starting && !this.#isReady) await atMost(PATIENCE_MS, this.#starting);
		if (this.#isReady) return;
		this.#starting = this.#start().finally(() => (this.#starting = undefined));
		await this.#starting;
	}

	/** Does the plugins' work, publishes what is due, indexes some entries, and goes on with an import. */
	async runDueWork(): Promise<void> {
		await runDuePluginWork(this, this.plugins);
		if ((await dueEntries(this.store)).length > 0) {
			await (await import("./content/schedule.js")).publishDueEntries(this.store, this.entryHooks);
		}
		await workOffBacklog(this.store);
		await clearAbandonedImports(this.store);
		const importId = await runningImport(this.store);
		if (importId)
			inBackground(async () => (await import("./import/drive.js")).driveImport(this, importId));
	}

	async #start(): Promise<void> {
		const { store, config } = this;
		await this.plugins.load();
		if (config.migrations === "auto") await runMigrations(store.db);
		if (config.migrations === "check" && (await getMigrationStatus(store.db)).pending.length > 0) {
			throw new EmDashDatabaseError(
				'Migrations are pending, and their mode is "check". Run `emdash migrate`.',
			);
		}
		if ((await loadModels(store)).length === 0) {
			const { seedNewSite } = await import("./seed/first-start.js");
			await seedNewSite(store, await this.loadSeed(), config.defaultLocale);
		}
		try {
			await noteLocaleRouting(store, localeRouting(config));
			await noteBucketPlace(store, this.storage.place);
			// So that the first page after an outage is current. Without plugins it would dodge their hooks.
			if (this.#parts.loadPlugins) await this.runDueWork();
			// Reading the keys stores them under a new master key, so one start is enough to replace it.
			if (environment("ENCRYPTION_KEY")) {
				await (await import("./database/repositories/keyring.js")).findKeys(store);
			}
		} catch (error) {
			// A full disk must not stop the site reading.
			logError(error);
		}
		this.#isReady = true;
	}
}
