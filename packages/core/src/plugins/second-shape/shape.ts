import { isRecord, type Values } from "@emdash-cms/contracts";
import * as z from "zod";

import type { PluginUser } from "../../hooks/events.js";
import type { PluginContext } from "../api/context.js";

export interface SecondShapeContext extends PluginContext {
	schema: {
		/** A collection that exists already gains the fields that it lacks. */
		createCollection(collection: Values): Promise<void>;
		/** Adds to every collection the fields that it lacks. */
		addFields(fields: Values[], collection?: string): Promise<void>;
	};
	params: Record<string, string>;
	user?: PluginUser & { can(permission: string): boolean };
}

type Handler<Argument> = (ctx: SecondShapeContext, argument: Argument) => unknown;

function handler<Argument>(): z.ZodType<Handler<Argument>> {
	return z.custom<Handler<Argument>>((given) => typeof given === "function", "Must be a function.");
}

const values = z.record(z.string(), z.unknown());

const route = z.object({
	method: z.string().toUpperCase().default("GET"),
	path: z.string(),
	handler: handler<Request>(),
});

export const secondShape = z.object({
	hooks: z.record(z.string(), handler<unknown>()).default({}),
	api: z.object({ routes: z.array(route) }).default({ routes: [] }),
	install: handler<void>().optional(),
	collections: z.array(values).default([]),
	fields: z.record(z.string(), values).default({}),
	admin: z
		.object({
			menu: z.object({ label: z.string(), icon: z.string().optional() }).optional(),
			pages: z.array(z.object({ path: z.string(), label: z.string().optional() })).default([]),
		})
		.prefault({}),
});

export type SecondShape = z.output<typeof secondShape>;

/** A default export with a `name` and no `id`, or a module that exports only such parts. */
export function secondShapeIn(module: Values): Values | undefined {
	if ("createPlugin" in module) return undefined;
	const main = "default" in module ? module.default : undefined;
	if (isRecord(main)) return typeof main.name === "string" && !("id" in main) ? main : undefined;
	return "hooks" in module ? { ...module } : undefined;
}
