import {
	type ImportAnalysis,
	sourceListing,
	type SourceListing,
	type SourceProbeResult,
} from "@emdash-cms/contracts";
import type { PortableTextBlock } from "@emdash-cms/contracts/portable-text";
import type { Kysely } from "kysely";
import * as z from "zod";

import type { Database } from "../../database/types.js";
import { EmDashError, EmDashValidationError, messageOf, parseInput } from "../../errors.js";

export type SourceInput =
	| { type: "file"; file: File }
	| { type: "url"; url: string; token?: string }
	| { type: "oauth"; url: string; accessToken: string; siteId?: string };

export interface ImportContext {
	db?: Kysely<Database>;
	/** By slug, each with the types of its fields. */
	getExistingCollections?(): Promise<
		Map<string, { slug: string; fields: Map<string, { type: string }> }>
	>;
}

/** Only the site and the names of its types are needed: the rest is counted from the items. */
export interface SourceAnalysis extends Partial<Omit<ImportAnalysis, "postTypes" | "site">> {
	sourceId?: string;
	site: ImportAnalysis["site"];
	postTypes: (Partial<ImportAnalysis["postTypes"][number]> & { name: string })[];
}

export interface NormalizedItem {
	sourceId: string | number;
	postType: string;
	status: "publish" | "draft" | "pending" | "private" | "future";
	slug: string;
	title: string;
	content: PortableTextBlock[];
	date: Date;
	/** Its address on the old site, which will then lead to the entry. */
	link?: string;
	excerpt?: string;
	modified?: Date;
	author?: string;
	categories?: string[];
	tags?: string[];
	meta?: Record<string, unknown>;
	/** An address. */
	featuredImage?: string;
	parentId?: string | number;
	menuOrder?: number;
	customTaxonomies?: Record<string, string[]>;
	locale?: string;
	translationGroup?: string;
}

/** A platform to import from, beside those that are built in. */
export interface ImportSource extends SourceListing {
	probe?(url: string): Promise<SourceProbeResult | null>;
	analyze(input: SourceInput, context: ImportContext): Promise<SourceAnalysis>;
	fetchContent(
		input: SourceInput,
		options: { postTypes: string[]; includeDrafts?: boolean; limit?: number },
	): AsyncIterable<NormalizedItem>;
	/** Gives a file in place of a download. It throws for one that it does not have. */
	fetchMedia?(url: string, input: SourceInput): Promise<Blob>;
}

const method = z.custom((value) => typeof value === "function", "Must be a function.");
export const importSourceShape = z.looseObject({
	...sourceListing.shape,
	analyze: method,
	fetchContent: method,
	fetchMedia: method.optional(),
});

export const BUILT_IN_SOURCES = [
	{
		id: "wxr",
		name: "WordPress export file",
		description: "All of a site, from Tools → Export.",
		icon: "upload",
		requiresFile: true,
	},
	{
		id: "wordpress-com",
		name: "WordPress.com",
		description: "A site that WordPress.com hosts.",
		icon: "wordpress",
		canProbe: true,
	},
	{
		id: "wordpress-rest",
		name: "Self-hosted WordPress",
		description: "A site with WordPress's REST API.",
		icon: "globe",
		canProbe: true,
	},
] as const satisfies SourceListing[];

export function isBuiltIn(sourceId: string): boolean {
	return BUILT_IN_SOURCES.some(({ id }) => id === sourceId);
}

export function sourceFailure({ id }: ImportSource, error: unknown): EmDashError {
	const message = `The source "${id}" failed: ${messageOf(error)}`;
	return new EmDashError(message, "FETCH_FAILED", undefined, error);
}

interface Registry {
	sources: Map<string, ImportSource>;
	loadConfigured?: () => Promise<readonly ImportSource[]>;
}

// A site's bundle and its config may each have a copy of this module.
const REGISTRY = Symbol.for("emdash.importSources");
const shared: typeof globalThis & { [REGISTRY]?: Registry } = globalThis;

function registry(): Registry {
	return (shared[REGISTRY] ??= { sources: new Map() });
}

/** Offers a source in the importer, in place of an earlier one with its id. */
export function registerSource(source: ImportSource): void {
	const { id } = parseInput(importSourceShape, source);
	if (isBuiltIn(id)) {
		throw new EmDashValidationError(`The source "${id}" is built in. Choose another id.`);
	}
	registry().sources.set(id, source);
}

/** Says how to get the sources of the site's config, whose code is loaded only for an import. */
export function provideConfiguredSources(load: () => Promise<readonly ImportSource[]>): void {
	registry().loadConfigured = load;
}

export async function customSources(): Promise<ImportSource[]> {
	const { sources, loadConfigured } = registry();
	for (const source of (await loadConfigured?.()) ?? []) registerSource(source);
	return [...sources.values()];
}
