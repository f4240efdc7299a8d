import type { APIContext } from "astro";

import type { RequestScope } from "../../cache/request-scope.js";
import { Topic } from "../../cache/topics.js";
import type { Store } from "../../database/store.js";
import type { EmDashRuntime } from "../../emdash-runtime.js";

function tagOf(topic: string): string {
	return `emdash:${topic}`;
}

/** `Astro.cookies` and `Astro.session` read through this too. */
function watchCookies({ headers }: Request, scope: RequestScope): void {
	for (const method of ["get", "has"] as const) {
		const read = headers[method].bind(headers);
		Object.defineProperty(headers, method, {
			configurable: true,
			value(name: string): unknown {
				if (name.toLowerCase() === "cookie") scope.isUncacheable = true;
				return read(name);
			},
		});
	}
}

/** Another provider cannot compare counters, so it is told to purge the topics that a write touches. */
export function purgeOnWrite(
	{ cache, isPrerendered }: APIContext,
	{ store, config }: EmDashRuntime,
): void {
	if (isPrerendered || !cache.enabled || config.hasOwnPageCache) return;
	store.afterWrite ??= (topics) => cache.invalidate({ tags: topics.map(tagOf) });
}

/** Notes what a render depends on. The function that this returns is for when the render has ended. */
export async function watchRender(
	{ cache, cookies, request, locals, isPrerendered }: APIContext,
	store: Store,
	scope: RequestScope,
): Promise<() => void> {
	if (isPrerendered || !cache.enabled) return () => {};
	const reads = (scope.reads ??= new Map());
	await store.dependOn([Topic.pages]);
	watchCookies(request, scope);
	return () => {
		if ("user" in locals || !cookies.headers().next().done) scope.isUncacheable = true;
		if (scope.isUncacheable) cache.set(false);
		else if (cache.tags.length > 0 || cache.options.maxAge !== undefined) {
			cache.set({ tags: [...reads.keys()].map(tagOf) });
		}
	};
}
