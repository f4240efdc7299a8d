import type { DatabaseDescriptor } from "./database/descriptor.js";
import type { S3Descriptor } from "./storage/bucket.js";

export const MIGRATION_MODES = ["auto", "check", "manual"] as const;

export type MigrationMode = (typeof MIGRATION_MODES)[number];

/** A sign-in provider as the config names it. It is written into the build, so it holds no secret. */
export interface AuthProviderDescriptor {
	id: string;
	label?: string;
	issuer?: string;
	clientId?: string;
	scopes?: string[];
}

/** What the integration hands to the running site: plain data, checked already. */
export interface SiteConfig {
	/** Left out for the default, and where the runtime is handed its database. */
	database?: DatabaseDescriptor;
	/** Where media is kept, if not on the disk. */
	bucket?: S3Descriptor;
	/** The project's folder, where it is known. A build may be moved, so it finds its own. */
	root?: string;
	/** Astro's `base` without a trailing slash, so `""` by default. */
	base: string;
	trailingSlash?: "always" | "never" | "ignore";
	siteUrl?: string;
	/** Other origins that may use the site's passkeys. */
	allowedOrigins?: string[];
	/** Where stored files are served from. */
	mediaUrl: string;
	/** Left out for the default, which depends on what the project's folder holds. */
	uploadsDirectory?: string;
	/** In bytes. */
	maxUploadSize: number;
	/** The path of Astro's image endpoint, unless stored images are to be served only as they are. */
	imageEndpoint?: string;
	/** Where the files that the site's seed names are looked for. */
	seedMediaFolders?: string[];
	/** Private hosts that files may be fetched from. */
	allowedFetchHosts?: string[];
	/** The address of an index of plugins, or of its folder. */
	marketplace?: string;
	/** The headers in which a proxy gives the visitor's address, most trusted first. */
	trustedProxyHeaders?: string[];
	authProviders?: AuthProviderDescriptor[];
	migrations: MigrationMode;
	/** Whether this is `astro dev`. */
	dev: boolean;
	/** The site's cache provider is `pageCache()`, which needs no purging. */
	hasOwnPageCache?: boolean;
	/** Left out on a site without visual editing. */
	toolbar?: "server" | "client";
	defaultLocale: string;
	/** Set only for a site with two or more locales. */
	i18n?: { locales: string[]; prefixDefaultLocale: boolean; fallback: Record<string, string> };
	admin: { logo?: string; siteName?: string; favicon?: string };
}
