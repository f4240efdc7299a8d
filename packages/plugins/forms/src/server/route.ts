import { type PluginRoute, PluginRouteError, type RouteContext } from "emdash";
import * as z from "zod";

import { ID } from "./storage.js";

export type Routes = Record<string, PluginRoute>;

export const id: z.ZodString = z.string().regex(ID, "Use up to 64 letters, digits, _ and -.");

/** Every method reaches a route, and one that only reads must not run one that writes. */
export function requireMethod({ request }: RouteContext, method: "GET" | "POST"): void {
	if (request.method === method) return;
	throw new PluginRouteError("METHOD_NOT_ALLOWED", `Call this with ${method}.`, 405);
}

/** A route for Editors and Admins. */
export function forEditors<Input>(
	method: "GET" | "POST",
	input: z.ZodType<Input>,
	handle: (input: Input, ctx: RouteContext) => unknown,
): PluginRoute<Input> {
	return {
		permission: "content:edit_any",
		input,
		handler(ctx) {
			requireMethod(ctx, method);
			return handle(ctx.input, ctx);
		},
	};
}
