import { hasPermission, isPermission } from "@emdash-cms/auth";
import { isRecord, readInput, type Values } from "@emdash-cms/contracts";

import { summarize } from "../../errors.js";
import type { PluginUser } from "../../hooks/events.js";
import type { PluginContext } from "../api/context.js";
import type { PluginDefinition, PluginDescriptor, PluginRoute } from "../api/definition.js";
import { PluginRouteError } from "../guest/route-error.js";
import { invalidPlugin } from "../manifest.js";
import { type SecondShape, secondShape, type SecondShapeContext } from "./shape.js";

type Hook = (event: Values, ctx: PluginContext) => unknown;

/** The shape declares none, and its context has these members. */
const CAPABILITIES = ["content:write", "media:write", "users:read"] as const;

/** It says `edit:content` for our `content:edit_own`. */
function can(user: PluginUser, name: string): boolean {
	const reversed = name.split(":").toReversed().join(":");
	const permission = [name, reversed, `${reversed}_own`].find(isPermission);
	return permission !== undefined && hasPermission(user, permission);
}

function contextOf(ctx: PluginContext & { user?: PluginUser }): SecondShapeContext {
	const { user } = ctx;
	const more = {
		params: {},
		...ctx,
		user: user && { ...user, can: (name: string) => can(user, name) },
	};
	// The host gives `schema` to plugins of this shape alone.
	return more as SecondShapeContext;
}

/** What a hook is about: the entry, the HTML, the file, or else the event itself. */
function subjectOf({ content, ...event }: Values): unknown {
	if (isRecord(content)) return { ...content, ...event };
	return event.html ?? event.file ?? event.media ?? event;
}

function sharedFields({ fields }: SecondShape): Values[] {
	return Object.entries(fields).map(([slug, field]) => ({ ...field, slug }));
}

/** Its handler sees the whole entry. Only what was submitted, or what it changed, is saved. */
function beforeSave(plugin: SecondShape): Hook {
	return async ({ content, ...event }, given) => {
		const ctx = contextOf(given);
		const collection = String(event.collection);
		// For a collection that is newer than the plugin.
		await ctx.schema.addFields(sharedFields(plugin), collection);
		const stored =
			typeof event.id === "string" ? await ctx.content?.get(collection, event.id) : null;
		const submitted: Values = Object(content);
		const entry = { ...event, data: structuredClone({ ...stored?.data, ...submitted }) };
		const result = (await plugin.hooks["content:beforeSave"]?.(ctx, entry)) ?? entry;
		if (!isRecord(result) || !isRecord(result.data)) return result === false ? false : undefined;
		const isToSave = ([key, value]: [string, unknown]): boolean =>
			Object.hasOwn(submitted, key) || JSON.stringify(value) !== JSON.stringify(stored?.data[key]);
		return Object.fromEntries(Object.entries(result.data).filter(isToSave));
	};
}

function hooksOf(plugin: SecondShape): Record<string, Hook> {
	const hooks: Record<string, Hook> = {};
	for (const [name, handler] of Object.entries(plugin.hooks)) {
		hooks[name] = (event, ctx) =>
			handler(contextOf({ ...ctx, user: event.user as PluginUser | undefined }), subjectOf(event));
	}
	if (hooks["content:beforeSave"] || sharedFields(plugin).length > 0) {
		hooks["content:beforeSave"] = beforeSave(plugin);
	}
	const ownInstall = hooks["plugin:install"];
	hooks["plugin:install"] = async (event, given) => {
		const ctx = contextOf(given);
		for (const collection of plugin.collections) await ctx.schema.createCollection(collection);
		await ctx.schema.addFields(sharedFields(plugin));
		await plugin.install?.(ctx);
		await ownInstall?.(event, given);
	};
	return hooks;
}

/** As in WordPress, anyone may call a route, and its handler asks `ctx.user`. */
function routesOf({ api }: SecondShape): Record<string, PluginRoute> {
	const byPath = Map.groupBy(api.routes, ({ path }) => path.replace(/^\/+/, ""));
	return Object.fromEntries(
		Array.from(byPath, ([path, routes]): [string, PluginRoute] => [
			path,
			{
				public: true,
				knowsUser: true,
				handler(ctx) {
					const route = routes.find(({ method }) => method === ctx.request.method);
					if (route) return route.handler(contextOf(ctx), ctx.request);
					const message = `This route takes ${routes.map(({ method }) => method).join(", ")}.`;
					throw new PluginRouteError("METHOD_NOT_ALLOWED", message, 405);
				},
			},
		]),
	);
}

/** Turns a plugin of the second shape into a native one. */
export function adaptSecondShape(given: Values, descriptor: PluginDescriptor): PluginDefinition {
	const {
		id,
		version,
		capabilities = CAPABILITIES,
		allowedHosts,
		storage,
		settingsSchema,
	} = descriptor;
	const { value: plugin, issues } = readInput(secondShape, given);
	if (issues) throw invalidPlugin(id, summarize(issues));
	const { menu, pages } = plugin.admin;
	if (pages.length > 0 && descriptor.adminEntry === undefined) {
		throw invalidPlugin(
			id,
			"adminEntry: Is missing, and the plugin has admin.pages. Give the same file as for entrypoint.",
		);
	}
	const labelOf = (path: string): string =>
		menu && pages.length === 1 ? menu.label : `${menu?.label ?? id} ${path}`;
	return {
		id,
		version,
		name: descriptor.name ?? menu?.label,
		capabilities,
		allowedHosts,
		storage,
		hooks: hooksOf(plugin),
		routes: routesOf(plugin),
		admin: {
			settingsSchema,
			pages: pages.map(({ path, label = labelOf(path) }) => ({ path, label, icon: menu?.icon })),
		},
	};
}
