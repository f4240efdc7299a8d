import { isPermission, type Permission } from "@emdash-cms/auth";
import { isRecord, pluginAdmin, pluginId, pluginVersion, readInput } from "@emdash-cms/contracts";
import * as z from "zod";

import { EmDashError, summarize } from "../errors.js";
import { HOOK_NAMES } from "../hooks/declarations.js";
import { capabilitiesInput } from "./capabilities.js";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A bundle's manifest lists hooks and routes, as names or as `{ name, …options }`. */
function byName(given: unknown): unknown {
	if (!Array.isArray(given)) return given;
	return Object.fromEntries(given.map((item) => (isRecord(item) ? [item.name, item] : [item, {}])));
}

const hookOptions = z.object({
	priority: z.number().default(100),
	timeout: z.number().positive().max(LONGEST_TIMER_MS).default(5000),
	dependencies: z.array(z.string()).default([]),
	errorPolicy: z.enum(["abort", "continue"]).optional(),
	exclusive: z.boolean().default(false),
});

const routeOptions = z.object({
	public: z.boolean().default(false),
	/** A public route that is told who calls it, if they are signed in. */
	knowsUser: z.boolean().default(false),
	permission: z
		.custom<Permission>(isPermission, 'Must be a permission, such as "content:edit_any".')
		.optional(),
	cacheControl: z
		.string()
		.regex(/^[ -~]+$/, "Must be the value of a Cache-Control header.")
		.optional(),
});

const MAX_COLLECTIONS = 50;
const MAX_INDEXES = 20;

const storageName = z
	.string()
	.regex(/^[A-Za-z_][\w.-]{0,62}$/, "Use up to 63 letters, digits, _, - and dots.");

const indexes = z
	.array(z.union([storageName, z.array(storageName).min(1).max(MAX_INDEXES)]))
	.max(MAX_INDEXES);

const storage = z
	.record(
		storageName,
		z.object({ indexes: indexes.default([]), uniqueIndexes: indexes.default([]) }),
	)
	.refine(
		(collections) => Object.keys(collections).length <= MAX_COLLECTIONS,
		`Must have at most ${MAX_COLLECTIONS} collections.`,
	);

const mcpTool = z.looseObject({ description: z.string(), route: z.string() });

const hooks = z.strictObject(
	Object.fromEntries(HOOK_NAMES.map((name) => [name, hookOptions.optional()])),
);

export const manifestSchema = z
	.object({
		id: pluginId,
		version: pluginVersion,
		name: z.string().optional(),
		description: z.string().optional(),
		capabilities: capabilitiesInput.default([]),
		allowedHosts: z.array(z.string().min(1)).default([]),
		storage: storage.default({}),
		hooks: z.preprocess(byName, hooks).default({}),
		routes: z.preprocess(byName, z.record(z.string(), routeOptions)).default({}),
		admin: pluginAdmin.prefault({}),
		mcp: z.object({ tools: z.preprocess(byName, z.record(z.string(), mcpTool)) }).optional(),
	})
	.superRefine(({ mcp, routes }, context) => {
		for (const [name, tool] of Object.entries(mcp?.tools ?? {})) {
			const route = routes[tool.route];
			if (route?.permission && !route.public) continue;
			const message = "Must name a route of the plugin that is private and has a permission.";
			context.addIssue({ code: "custom", path: ["mcp", "tools", name, "route"], message });
		}
	})
	.transform((read) => ({ ...read, name: read.name ?? read.id }));

/** All that is known of a plugin without running it. */
export type PluginManifest = z.output<typeof manifestSchema>;
export type HookOptions = z.output<typeof hookOptions>;
export type RouteOptions = z.output<typeof routeOptions>;
export type StorageDeclarations = z.input<typeof storage>;

export function invalidPlugin(id: unknown, problem: string, cause?: unknown): EmDashError {
	const subject = typeof id === "string" ? `The plugin ${JSON.stringify(id)}` : "A plugin";
	return new EmDashError(
		`${subject} is not valid.\n${problem}`,
		"NOT_CONFIGURED",
		undefined,
		cause,
	);
}

export function readManifest(input: Record<string, unknown>): PluginManifest {
	const { value, issues } = readInput(manifestSchema, input);
	if (issues) throw invalidPlugin(input.id, summarize(issues));
	return value;
}
