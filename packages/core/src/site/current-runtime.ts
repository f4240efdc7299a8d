import { currentScope } from "../cache/request-scope.js";
import type { EmDashRuntime } from "../emdash-runtime.js";
import { EmDashError, isCallersMistake, messageOf } from "../errors.js";
import type { PluginSetup } from "../plugins/registry.js";
import type { SiteConfig } from "../site-config.js";
import { startClock } from "./clock.js";
import { createRuntime } from "./create-runtime.js";

let runtime: EmDashRuntime | undefined;

async function loadConfig(): Promise<SiteConfig> {
	try {
		return (await import("virtual:emdash/config")).config;
	} catch (error) {
		const message =
			"This works only in an Astro site that lists emdash() under `integrations`. In a script, use createDatabase() and ContentRepository.";
		throw new EmDashError(message, "NOT_CONFIGURED", undefined, error);
	}
}

async function loadSeed(): Promise<unknown> {
	return (await import("virtual:emdash/seed")).seed;
}

function loadPlugins(): Promise<PluginSetup> {
	return import("virtual:emdash/plugins");
}

/** The runtime of the site that this code is part of. It has not touched the database yet. */
export async function currentRuntime(): Promise<EmDashRuntime> {
	if (runtime) return runtime;
	const config = await loadConfig();
	if (!runtime) startClock((runtime = createRuntime(config, { loadSeed, loadPlugins })));
	return runtime;
}

/** For helpers that cannot wait. The middleware has loaded the config before any page renders. */
export function currentBase(): string {
	return runtime?.config.base ?? "";
}

/**
 * Runs a read for a template. Many templates ignore `error`, so a fault is also noted on the request,
 * where the middleware turns it into a 5xx in place of a page that looks empty.
 */
export async function readSite<Value>(
	read: (runtime: EmDashRuntime) => Promise<Value>,
): Promise<Value> {
	try {
		const site = await currentRuntime();
		await site.ready();
		return await read(site);
	} catch (error) {
		const scope = currentScope();
		if (scope && !isCallersMistake(error)) scope.fault ??= error;
		throw error;
	}
}

/** For the `error` of a result. */
export function asResultError(error: unknown): Error {
	// Outside a request, as in getStaticPaths, nothing else would stop an empty site from being built.
	if (!currentScope() && !isCallersMistake(error)) throw error;
	return error instanceof Error ? error : new Error(messageOf(error));
}
