import { handleApiRequest } from "../../src/api/dispatch.ts";
import { runInScope } from "../../src/cache/request-scope.ts";
import { type D1Binding, d1Dialect } from "../../src/database/dialects/d1.ts";
import { getMigrationStatus, runMigrations } from "../../src/database/migrations/runner.ts";
import { Store } from "../../src/database/store.ts";
import { EmDashRuntime } from "../../src/emdash-runtime.ts";
import { MemoryStorage } from "../../src/storage/memory.ts";
import { loadSeed, SITE_CONFIG } from "./site-config.ts";

const storage = new MemoryStorage();
let runtime: EmDashRuntime | undefined;

interface Env {
	DB: D1Binding;
	CONFIG: string;
}

function siteOn(env: Env) {
	return (runtime ??= new EmDashRuntime({
		config: { ...SITE_CONFIG, ...JSON.parse(env.CONFIG) },
		dialect: d1Dialect(env.DB),
		loadSeed,
		loadPlugins: () => import("virtual:emdash/plugins"),
		openStorage: () => storage,
	}));
}

export default {
	async fetch(request: Request, env: Env, host: { waitUntil(work: Promise<unknown>): void }) {
		const dialect = d1Dialect(env.DB);
		const { pathname } = new URL(request.url);
		if (pathname === "/migrate") return Response.json(await runMigrations(new Store(dialect).db));
		if (pathname === "/files") return Response.json([...storage.objects.keys()]);
		if (pathname === "/status")
			return Response.json(await getMigrationStatus(new Store(dialect).db));
		return runInScope({ waitUntil: (work) => host.waitUntil(work) }, () =>
			handleApiRequest(siteOn(env), request),
		);
	},

	async scheduled(_controller: unknown, env: Env) {
		const site = siteOn(env);
		await runInScope({}, () => site.ready().then(() => site.runDueWork()));
	},
};
