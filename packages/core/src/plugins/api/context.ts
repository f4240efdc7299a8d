import type { CronAccess, KVAccess, StorageCollection } from "./data.js";
import type { SiteAccess } from "./site.js";

type Log = (message: string, data?: unknown) => void;

export interface PluginContext<Collection extends string = string> extends SiteAccess {
	plugin: { id: string; version: string };
	site: {
		name: string;
		/** With `base`, and without a slash at the end. */
		url: string;
		locale: string;
		trailingSlash?: "always" | "never" | "ignore";
	};
	/** The absolute URL of a path of the site. */
	url(path: string): string;
	log: { debug: Log; info: Log; warn: Log; error: Log };
	kv: KVAccess;
	storage: Record<Collection, StorageCollection>;
	cron: CronAccess;
}

export interface RequestMeta {
	ip: string | null;
	userAgent: string | null;
	referer: string | null;
	/** Only where the host knows it, as Cloudflare does. */
	geo: { country: string | null; region: string | null; city: string | null } | null;
}
