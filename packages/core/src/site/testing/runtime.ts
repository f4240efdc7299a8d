import { MEDIA_FILE_PATH } from "@emdash-cms/contracts";

import { runMigrations } from "../../database/migrations/runner.js";
import { IN_MEMORY, sqliteDialect } from "../../database/dialects/sqlite.js";
import type { OutgoingEmail } from "../../email/transport.js";
import { EmDashRuntime } from "../../emdash-runtime.js";
import type { Hooks } from "../../hooks/hooks.js";
import { DEFAULT_MAX_UPLOAD_SIZE } from "../../media/library.js";
import { applySeed } from "../../seed/apply.js";
import { BUILT_IN_SEED } from "../../seed/built-in.js";
import type { SeedFile } from "../../seed/format.js";
import type { SiteConfig } from "../../site-config.js";
import { MemoryStorage } from "../../storage/memory.js";
import { setUpPlugins, type TestPlugins } from "./plugins.js";
import { ORIGIN } from "./requests.js";

export interface TestSiteOptions extends TestPlugins {
	/** The content model, as a seed has it. Without this or `seed`, it is that of a new site. */
	collections?: SeedFile["collections"];
	/** Applied with its content, before the plugins are installed. */
	seed?: SeedFile;
	/** The site's locales. The first is the default. */
	locales?: readonly string[];
	/** Private hosts that `ctx.http` may reach, such as a server that the test has started. */
	allowedFetchHosts?: readonly string[];
}

const EMPTY_SEED: SeedFile = { version: "1" };

function configFor({ seed, locales = [], allowedFetchHosts = [] }: TestSiteOptions): SiteConfig {
	const i18n = { locales: [...locales], prefixDefaultLocale: false, fallback: {} };
	return {
		base: "",
		siteUrl: ORIGIN,
		mediaUrl: MEDIA_FILE_PATH,
		maxUploadSize: DEFAULT_MAX_UPLOAD_SIZE,
		allowedFetchHosts: [...allowedFetchHosts],
		migrations: "auto",
		dev: false,
		defaultLocale: locales[0] ?? seed?.defaultLocale ?? "en",
		i18n: locales.length > 1 ? i18n : undefined,
		admin: {},
	};
}

export async function createRuntime(options: TestSiteOptions): Promise<EmDashRuntime> {
	const setup = await setUpPlugins(options, process.cwd());
	return new EmDashRuntime({
		config: configFor(options),
		dialect: sqliteDialect(IN_MEMORY),
		openStorage: () => new MemoryStorage(),
		loadSeed: async () => EMPTY_SEED,
		loadPlugins: async () => setup,
	});
}

/** A site that starts only logs a bad seed, and leaves out its content. A test must hear of it. */
export async function fillDatabase(
	{ store, storage, config }: EmDashRuntime,
	{ seed, collections }: TestSiteOptions,
): Promise<void> {
	await runMigrations(store.db);
	const base = seed ?? (collections ? EMPTY_SEED : BUILT_IN_SEED);
	const all = [...(base.collections ?? []), ...(collections ?? [])];
	const { defaultLocale, allowedFetchHosts } = config;
	const options = { includeContent: true, storage, defaultLocale, allowedFetchHosts };
	await applySeed(store.db, { ...base, collections: all }, options);
}

/** Stands in for a mail server, so that no letter goes to one. A plugin's own transport still runs. */
export function catchEmails(hooks: Hooks): OutgoingEmail[] {
	const sent: OutgoingEmail[] = [];
	const providerOf = hooks.provider.bind(hooks);
	hooks.provider = async (name) => {
		const provider = await providerOf(name);
		if (name !== "email:deliver") return provider;
		return {
			pluginId: provider?.pluginId ?? "testing",
			async run(event) {
				const result = await provider?.run(event);
				sent.push(Object(event));
				return result;
			},
		};
	};
	return sent;
}
