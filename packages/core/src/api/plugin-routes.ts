import { CSRF_HEADER, isRecord } from "@emdash-cms/contracts";

import { recordedOrigin } from "../auth/setup-origin.js";
import { currentScope } from "../cache/request-scope.js";
import type { EmDashRuntime } from "../emdash-runtime.js";
import { EmDashDatabaseError, EmDashError } from "../errors.js";
import { toPluginUser } from "../hooks/plugin-user.js";
import { pointToLog } from "../log.js";
import { findPluginRoute } from "../plugins/find-route.js";
import { isRouteError } from "../plugins/guest/route-error.js";
import type { RouteOptions } from "../plugins/manifest.js";
import { runRoute } from "../plugins/run.js";
import { authenticate, type Caller, checkCsrf, recognize } from "./authenticate.js";
import { authorizeCaller } from "./authorize.js";
import { apiError } from "./error.js";
import { isOwnRequest, readPluginRequest } from "./plugin-request.js";

/** A private route takes the same checks whatever its method, since a plugin may act on a GET. */
async function admit(
	{ store }: EmDashRuntime,
	request: Request,
	route: RouteOptions,
	origin: string,
): Promise<Caller | undefined> {
	if (route.public) {
		checkCsrf(request, undefined, origin);
		const isForeign = request.headers.get("Sec-Fetch-Site") === "cross-site";
		return route.knowsUser && !isForeign ? recognize(store, request, "admin") : undefined;
	}
	const caller = await authenticate(store, request).catch((error: unknown) => {
		const isAnonymous = error instanceof EmDashError && error.code === "NOT_AUTHENTICATED";
		throw isAnonymous ? new EmDashError(error.message, "UNAUTHORIZED") : error;
	});
	authorizeCaller({ access: route.permission ?? "plugins:manage", scope: "admin" }, caller);
	if (caller.scopes || isOwnRequest(request)) return caller;
	throw new EmDashError(`Send the header "${CSRF_HEADER}: 1" with this request.`, "CSRF_REJECTED");
}

/** Some plugins read a result's keys from the reply itself, so they stand there as well. */
function replyWith(data: unknown): Response {
	// Headers can be added to a copy.
	if (data instanceof Response) return new Response(data.body, data);
	const { error: _error, ...mirrored } = isRecord(data) ? data : {};
	return Response.json({ ...mirrored, success: true, data: data ?? null });
}

function replyToFailure(error: unknown): Response {
	if (error instanceof EmDashDatabaseError) throw error;
	if (!isRouteError(error)) return apiError("INTERNAL_ERROR", `The plugin failed. ${pointToLog()}`);
	const { code, message, details } = error;
	const status = Number.isInteger(error.status) && error.status >= 400 ? error.status : 400;
	const body = { success: false, error: { code, message, details } };
	return Response.json(body, { status: Math.min(status, 599) });
}

/** `path` is what follows `/_emdash/api/plugins`. */
export async function answerPluginRoute(
	runtime: EmDashRuntime,
	request: Request,
	clientAddress: string | undefined,
	path: string,
): Promise<Response> {
	// A route may answer by the time or by its caller, which no topic tells.
	const scope = currentScope();
	if (scope) scope.isUncacheable = true;
	await runtime.ready();
	const found = await findPluginRoute(runtime.plugins, path);
	if (!found) return apiError("NOT_FOUND", `No plugin that is switched on has the route ${path}.`);
	const { plugin, name, options, params } = found;
	const origin = runtime.urls.origin(new URL(request.url), await recordedOrigin(runtime.store));
	const caller = await admit(runtime, request, options, origin);
	const visit = { runtime, request, origin, clientAddress, headers: new Headers(), ...caller };
	const { again, ...asked } = await readPluginRequest(visit);
	const user = caller && toPluginUser(caller.user);
	const response = await runRoute(
		runtime,
		plugin,
		{ kind: "route", name, params, user, ...asked },
		again,
	).then(replyWith, replyToFailure);
	const isShared = options.public && !options.knowsUser && ["GET", "HEAD"].includes(request.method);
	if (isShared && response.ok && options.cacheControl) {
		response.headers.set("Cache-Control", options.cacheControl);
	}
	return response;
}
