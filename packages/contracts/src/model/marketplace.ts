import * as z from "zod";

import { CAPABILITIES, pluginId, pluginVersion } from "./plugin.js";

/** What a plugin may do, and so what an admin agrees to. */
export const pluginAccess = z.object({
	capabilities: z.array(z.enum(CAPABILITIES)).default([]),
	allowedHosts: z.array(z.string()).default([]),
	publicRoutes: z.array(z.string()).default([]).describe("The routes that anyone may call."),
});

export type PluginAccess = z.output<typeof pluginAccess>;

function without<Item>(items: readonly Item[], known: readonly Item[]): Item[] {
	return items.filter((item) => !known.includes(item));
}

/** The part of `wanted` that `granted` lacks, if there is one. */
export function accessBeyond(
	granted: PluginAccess,
	wanted: PluginAccess,
): PluginAccess | undefined {
	const more = {
		capabilities: without(wanted.capabilities, granted.capabilities),
		allowedHosts: without(wanted.allowedHosts, granted.allowedHosts),
		publicRoutes: without(wanted.publicRoutes, granted.publicRoutes),
	};
	return Object.values(more).some(({ length }) => length > 0) ? more : undefined;
}

/** A file of a marketplace, from the folder of its index. */
export const marketplacePath = z
	.string()
	.max(500)
	.refine(
		(path) => path.split("/").every((name) => /^(?!\.\.?$)[^\\:\p{Cc}\p{Cs}]+$/u.test(name)),
		"Must be a path inside the marketplace's folder.",
	);

/** One version of a plugin, as a marketplace's index lists it. */
export const marketplaceRelease = z.object({
	id: pluginId,
	version: pluginVersion,
	name: z.string().trim().min(1),
	description: z.string().optional(),
	author: z.string().optional(),
	license: z.string().optional(),
	repo: z.string().optional(),
	keywords: z.array(z.string()).default([]),
	publishedAt: z.iso.datetime({ offset: true }),
	bundle: marketplacePath,
	checksum: z.string().regex(/^[\da-f]{64}$/, "Must be the bundle's SHA-256, in lower-case hex."),
	readme: marketplacePath.optional(),
	icon: marketplacePath.optional(),
	screenshots: z.array(marketplacePath).default([]),
	...pluginAccess.shape,
	findings: z
		.array(z.object({ rule: z.string(), message: z.string() }))
		.describe("What the audit warned of when it was published."),
});

export type MarketplaceRelease = z.output<typeof marketplaceRelease>;

/** A release, and how it stands with this site. */
export const marketplaceListing = marketplaceRelease.extend({
	state: z
		.enum(["available", "installed", "update", "configured"])
		.describe("It is an update if it is newer than what is installed."),
	installed: pluginAccess.extend({ version: z.string() }).optional(),
	inheritsData: z.boolean().describe("An earlier plugin with this id has left data."),
});

export type MarketplaceListing = z.output<typeof marketplaceListing>;
