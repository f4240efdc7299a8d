import { DEFAULT_LOCALE, type Issue, readInput } from "@emdash-cms/contracts";
import type { AstroConfig } from "astro";
import * as z from "zod";

import { summarize } from "../../errors.js";
import { type ImportSource, importSourceShape } from "../../import/sources/import-source.js";
import { DEFAULT_MAX_UPLOAD_SIZE } from "../../media/library.js";
import { MIGRATION_MODES, type SiteConfig } from "../../site-config.js";
import { isOnDomain } from "../../urls.js";
import { databaseOption, httpUrl, storageOption } from "./adapter-options.js";
import { local } from "./adapters.js";
import { authProviders } from "./auth-providers.js";
import { pageCache } from "./page-cache.js";
import { descriptorIssues, descriptors } from "./plugin-descriptors.js";

const migrationMode = z.enum(MIGRATION_MODES);
const ignored = z.unknown().optional();

/** For options whose feature this version lacks: they load when they ask for nothing. */
function unsupported(feature: string): z.ZodOptional<z.ZodUnknown> {
	const asksForNothing = (value: unknown): boolean =>
		!value || (Array.isArray(value) && value.length === 0);
	return z
		.unknown()
		.refine(asksForNothing, `This version of EmDash has no ${feature}. Remove the option.`)
		.optional();
}

function checkSource(source: unknown, context: z.RefinementCtx): void {
	for (const { path, message } of readInput(importSourceShape, source).issues ?? [])
		context.addIssue({ code: "custom", path: [...path], message });
}

const options = z.strictObject({
	/** Where content is kept. */
	database: databaseOption,
	/** Where media is kept. */
	storage: storageOption,
	/** The largest file that can be uploaded, in bytes. */
	maxUploadSize: z.int().positive().default(DEFAULT_MAX_UPLOAD_SIZE),
	/** Whether stored images are resized and converted by Astro's image service. */
	images: z.boolean().default(true),
	/** The public address, where a proxy hides it from the server. */
	siteUrl: httpUrl.optional(),
	/** Other origins that may use the site's passkeys: on its host, or on subdomains of that. */
	allowedOrigins: z.array(httpUrl).optional(),
	/** `auto` migrates at start-up, `check` answers 503 while any are pending, `manual` does neither. */
	migrations: z
		.strictObject({ runtime: migrationMode.default("auto"), dev: migrationMode.optional() })
		.prefault({}),
	/** The admin's branding. */
	admin: z
		.strictObject({ logo: z.string(), siteName: z.string(), favicon: z.string() })
		.partial()
		.default({}),

	/** Where else people may sign in. Secrets come from the environment when the site runs. */
	authProviders: authProviders.optional(),

	/** Private hosts that the site may fetch files from, by name. Public ones need no listing. */
	allowedFetchHosts: z.array(z.string().min(1)).optional(),
	/** The headers in which a proxy gives the visitor's address, most trusted first. */
	trustedProxyHeaders: z.array(z.string()).optional(),

	/** Who gets the toolbar on public pages: whoever may edit, or only those of them who add `?_edit`. */
	toolbar: z.literal(["server", "client", false]).default("server"),

	/** Other platforms to import from. */
	import: z
		.strictObject({
			sources: z.array(z.custom<ImportSource>().superRefine(checkSource)).default([]),
		})
		.optional(),

	mcp: z.boolean().optional(),
	/** Plugins that run in the site's process, and are trusted with all that it can do. */
	plugins: descriptors,
	/** Plugins that run in a sandbox, and reach only what their capabilities grant. */
	sandboxed: descriptors,
	/** `false` runs those of `sandboxed` in the process too. */
	sandbox: z.boolean().default(true),
	/** A module with another sandbox than the built-in one. */
	sandboxRunner: z.string().optional(),
	/** The address of an index of plugins, which admins may install from. */
	marketplace: httpUrl.optional(),

	auth: unsupported("external sign-in"),

	objectCache: ignored,
	fonts: ignored,
	registry: ignored,
	updateCheck: ignored,
});

export type EmDashConfig = z.input<typeof options>;
export type Options = z.output<typeof options>;

/** A browser lets a passkey be used only on its own domain. */
function foreignOrigins({ siteUrl, allowedOrigins = [] }: Options): Issue[] {
	if (!siteUrl) return [];
	const { hostname } = new URL(siteUrl);
	const message = `Must be on ${hostname}, the host of siteUrl, or on a subdomain of it.`;
	return allowedOrigins.flatMap((origin, place) =>
		isOnDomain(origin, hostname) ? [] : { path: ["allowedOrigins", place], message },
	);
}

function refuseOptions(issues: readonly Issue[]): never {
	throw new Error(`The options of emdash() are not valid.\n${summarize(issues)}`);
}

export function parseOptions(input: unknown): Options {
	const { value, issues } = readInput(options, input);
	if (issues) refuseOptions(issues);
	const conflicts = [...foreignOrigins(value), ...descriptorIssues(value)];
	if (conflicts.length > 0) refuseOptions(conflicts);
	return value;
}

function localesOf({ i18n }: AstroConfig): Pick<SiteConfig, "defaultLocale" | "i18n"> {
	if (!i18n) return { defaultLocale: DEFAULT_LOCALE };
	const locales = i18n.locales.map((locale) => (typeof locale === "string" ? locale : locale.path));
	const prefixDefaultLocale = typeof i18n.routing === "object" && i18n.routing.prefixDefaultLocale;
	return {
		defaultLocale: i18n.defaultLocale,
		i18n:
			locales.length > 1
				? { locales, prefixDefaultLocale, fallback: i18n.fallback ?? {} }
				: undefined,
	};
}

export function toSiteConfig(given: Options, astro: AstroConfig, dev: boolean): SiteConfig {
	const base = astro.base.replace(/^\/*/, "/").replace(/\/+$/, "");
	const { storage } = given;
	const disk = storage.type === "local" ? storage : local();
	const mediaUrl = disk.baseUrl.replace(/\/+$/, "");
	const imageRoute = astro.image.endpoint.route;
	return {
		database: given.database,
		bucket: storage.type === "s3" ? storage : undefined,
		base,
		trailingSlash: astro.trailingSlash,
		siteUrl: given.siteUrl,
		allowedOrigins: given.allowedOrigins,
		// `base` is put back when a URL is built.
		mediaUrl: mediaUrl.startsWith(`${base}/`) ? mediaUrl.slice(base.length) : mediaUrl,
		uploadsDirectory: disk.directory,
		maxUploadSize: given.maxUploadSize,
		imageEndpoint: given.images ? `/${imageRoute.replaceAll(/^\/|\/$/g, "")}` : undefined,
		migrations: (dev ? given.migrations.dev : undefined) ?? given.migrations.runtime,
		dev,
		hasOwnPageCache: astro.cache?.provider?.name === pageCache().name,
		allowedFetchHosts: given.allowedFetchHosts,
		marketplace: given.marketplace,
		trustedProxyHeaders: given.trustedProxyHeaders,
		authProviders: given.authProviders,
		admin: given.admin,
		toolbar: given.toolbar || undefined,
		...localesOf(astro),
	};
}
