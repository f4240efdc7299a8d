import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { Rolldown } from "tsdown";

import { handleApiRequest } from "../../src/api/dispatch.ts";
import { serverModule } from "../../src/astro/integration/plugin-modules.ts";
import { runInScope } from "../../src/cache/request-scope.ts";
import { dialectFor } from "../../src/database/connect.ts";
import { d1Dialect } from "../../src/database/dialects/d1.ts";
import type { Dialect } from "../../src/database/dialects/dialect.ts";
import { localLibsqlDialect } from "../../src/database/dialects/libsql.ts";
import {
	getMigrationStatus,
	type MigrationStatus,
	runMigrations,
} from "../../src/database/migrations/runner.ts";
import { Store } from "../../src/database/store.ts";
import { EmDashRuntime } from "../../src/emdash-runtime.ts";
import type { SiteConfig } from "../../src/site-config.ts";
import { LocalStorage } from "../../src/storage/local.ts";
import type { Send } from "./http.ts";
import { loadTestPlugins, type TestPlugins } from "./plugins.ts";
import { startPostgres } from "./postgres.ts";
import { temporaryFolder } from "./process.ts";
import { loadSeed, SITE_CONFIG } from "./site-config.ts";

/** An empty, real database, with the API in front of it. */
export interface Backend {
	url: string;
	send: Send;
	/** One tick of the site's clock. */
	tick(): Promise<unknown>;
	/** A connection of the test's own, as another process would have. */
	connect(): Store;
	/** The name of everything in the file store. */
	storedFiles(): Promise<string[]>;
	/** Each call has a connection of its own. */
	migrate(): Promise<{ applied: string[] }>;
	migrationStatus(): Promise<MigrationStatus>;
	stop(): Promise<void>;
}

const XXHASH_WASM = new URL("../workerd/xxhash.wasm", import.meta.resolve("xxhash-wasm"));

/** Every backend takes it for the address that a request comes from. */
export const PEER_HEADER = "X-Test-Peer";

export const DIALECTS = ["sqlite", "libsql", "postgres", "d1"] as const;

export type TestConfig = Partial<SiteConfig> & TestPlugins;

export type DialectName = (typeof DIALECTS)[number];

function inProcess(
	open: () => Dialect,
	{ plugins, sandboxed, ...config }: TestConfig,
	cleanUp: () => unknown,
): Backend {
	const uploads = temporaryFolder();
	const runtime = new EmDashRuntime({
		openStorage: () => new LocalStorage({ directory: uploads.path }),
		config: { ...SITE_CONFIG, ...config },
		dialect: open(),
		loadSeed,
		loadPlugins: () => loadTestPlugins({ plugins, sandboxed }),
	});
	const stores = [runtime.store];
	const connect = () => stores[stores.push(new Store(open())) - 1]!;
	return {
		url: "http://site.test",
		send: (url, init) =>
			runInScope({}, () => {
				const request = new Request(url, init);
				return handleApiRequest(runtime, request, request.headers.get(PEER_HEADER) ?? undefined);
			}),
		tick: () => runInScope({}, () => runtime.ready().then(() => runtime.runDueWork())),
		connect,
		storedFiles: async () => readdirSync(uploads.path),
		migrate: () => runMigrations(connect().db),
		migrationStatus: () => getMigrationStatus(connect().db),
		async stop() {
			for (const store of stores) await store.db.destroy();
			await cleanUp();
			uploads.remove();
		},
	};
}

async function underWorkerd({
	plugins = [],
	sandboxed = [],
	...config
}: TestConfig): Promise<Backend> {
	const configured = serverModule(
		{ plugins: [...plugins, ...sandboxed] as any, sandboxed: [] },
		"",
		join(import.meta.dirname, "no-sandbox.ts"),
	);
	const { output } = await Rolldown.build({
		input: join(import.meta.dirname, "d1-worker.ts"),
		external: [/^node:/, /\.wasm$/],
		plugins: [
			{
				name: "plugins",
				resolveId: (id) => (id === "virtual:emdash/plugins" ? `\0${id}` : undefined),
				load: (id) => (id === "\0virtual:emdash/plugins" ? configured : undefined),
			},
		],
		platform: "neutral",
		resolve: {
			conditionNames: ["emdash-source", "workerd", "worker", "browser", "import"],
			mainFields: ["browser", "module", "main"],
		},
		output: { codeSplitting: false, paths: (id) => (id.endsWith(".wasm") ? "./xxhash.wasm" : id) },
		logLevel: "silent",
		write: false,
	});
	const miniflare = new Miniflare(
		convertV4MiniflareOptions({
			modulesRoot: "/",
			modules: [
				{ type: "ESModule", path: "/worker.js", contents: output[0].code },
				// A Worker may not compile WebAssembly itself, so it is given as a module.
				{ type: "CompiledWasm", path: "/xxhash.wasm", contents: readFileSync(XXHASH_WASM) },
			],
			compatibilityDate: "2026-06-01",
			compatibilityFlags: ["nodejs_compat"],
			d1Databases: ["DB"],
			bindings: {
				...Object.fromEntries(
					Object.entries(process.env).filter(([name]) => name.startsWith("EMDASH_OAUTH_")),
				),
				EMDASH_TRUSTED_PROXY_HEADERS: PEER_HEADER,
				CONFIG: JSON.stringify(config),
			},
			host: "127.0.0.1",
			// Otherwise Miniflare fetches a sample request description from Cloudflare.
			cf: false,
			// So that a test can fire the cron trigger, at /cdn-cgi/local/scheduled.
			unsafeTriggerHandlers: true,
		}),
	);
	const { origin } = await miniflare.ready;
	const binding = await miniflare.getD1Database("DB");
	const get = async (path: string) => (await fetch(origin + path)).json();
	return {
		url: origin,
		send: (url, init) => fetch(url, { redirect: "manual", ...init }),
		tick: async () => (await fetch(`${origin}/cdn-cgi/local/scheduled`)).text(),
		connect: () => new Store(d1Dialect(binding)),
		storedFiles: () => get("/files"),
		migrate: () => get("/migrate"),
		migrationStatus: () => get("/status"),
		stop: () => miniflare.dispose(),
	};
}

export async function startBackend(
	dialect: DialectName,
	config: TestConfig = {},
): Promise<Backend> {
	if (dialect === "d1") return underWorkerd(config);
	if (dialect === "postgres") {
		const server = await startPostgres();
		return inProcess(
			() => dialectFor(server.url, ""),
			config,
			() => server.stop(),
		);
	}
	const folder = temporaryFolder();
	return inProcess(
		() =>
			dialect === "libsql"
				? localLibsqlDialect(join(folder.path, "data.db"))
				: dialectFor("data.db", folder.path),
		config,
		() => folder.remove(),
	);
}
