import * as z from "zod";

import type { PageFragmentContribution, PageMetadataContribution } from "../seo/contributions.js";

/** None of these makes a browser load anything, so a sandboxed plugin may set them. */
const LINK_RELATIONS = [
	"canonical",
	"alternate",
	"author",
	"license",
	"nlweb",
	"site.standard.document",
];

const key = z.string().optional();

const tag: z.ZodType<PageMetadataContribution> = z.discriminatedUnion("kind", [
	z.object({ kind: z.literal("meta"), name: z.string(), content: z.string(), key }),
	z.object({ kind: z.literal("property"), property: z.string(), content: z.string(), key }),
	z.object({
		kind: z.literal("link"),
		rel: z.enum(LINK_RELATIONS),
		href: z.string(),
		hreflang: key,
		type: key,
		key,
	}),
	z.object({
		kind: z.literal("jsonld"),
		graph: z.union([z.looseObject({}), z.array(z.unknown())]),
		id: key,
	}),
]);

const placed = { placement: z.enum(["head", "body:start", "body:end"]), key };
const attributes = z.record(z.string(), z.string()).optional();
const flag = z.boolean().optional();

const fragment: z.ZodType<PageFragmentContribution> = z.discriminatedUnion("kind", [
	z.object({
		kind: z.literal("external-script"),
		...placed,
		src: z.string(),
		async: flag,
		defer: flag,
		attributes,
	}),
	z.object({ kind: z.literal("inline-script"), ...placed, code: z.string(), attributes }),
	z.object({ kind: z.literal("html"), ...placed, html: z.string() }),
]);

export const PAGE_RESULTS = { tag, fragment };
