import { API_PATH, type Values } from "@emdash-cms/contracts";
import {
	type Operation,
	type OperationName,
	operations,
	routeOf,
} from "@emdash-cms/contracts/operations";
import { addRoute, createRouter, findRoute } from "rou3";

import { recordedOrigin } from "../auth/setup-origin.js";
import type { EmDashRuntime } from "../emdash-runtime.js";
import { EmDashError, EmDashValidationError } from "../errors.js";
import { toPluginUser } from "../hooks/plugin-user.js";
import { requestId } from "../log.js";
import { authenticate, type Caller, checkCsrf, recognize } from "./authenticate.js";
import { authorizeCaller, authorizeOwner } from "./authorize.js";
import { hearOut } from "./body-limits.js";
import { apiError, handleError, jsonReply } from "./error.js";
import type { Context, PublicContext } from "./handler.js";
import { handlers } from "./handlers/index.js";
import { answersBare, CORS_HEADERS, handleOAuthError, preflightReply } from "./oauth-replies.js";
import { parseRequest } from "./parse.js";
import { countAttempt } from "./visitor-address.js";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];
const PLUGIN_ROUTES = `${API_PATH}/plugins/`;

const router = createRouter<OperationName>();
for (const [name, operation] of Object.entries<Operation>(operations)) {
	const methods = operation.oauth ? [...operation.methods, "OPTIONS"] : operation.methods;
	for (const method of methods) addRoute(router, method, routeOf(operation), name as OperationName);
}

type Route = NonNullable<ReturnType<typeof findRoute<OperationName>>>;

function noRoute(method: string, path: string): Response {
	const allowed = METHODS.filter((other) => findRoute(router, other, path)).join(", ");
	if (!allowed) return apiError("NOT_FOUND", `There is no route ${path}.`);
	const response = apiError("METHOD_NOT_ALLOWED", `${path} takes ${allowed}, not ${method}.`);
	response.headers.set("Allow", allowed);
	return response;
}

function decodeParameters(
	parameters: Record<string, string | undefined> = {},
): Record<string, string> {
	return Object.fromEntries(
		Object.entries(parameters).map(([name, value = ""]) => {
			try {
				return [name, decodeURIComponent(value)];
			} catch {
				throw new EmDashValidationError([
					{ path: [name], message: "Is not percent-encoded UTF-8." },
				]);
			}
		}),
	);
}

function replyWith(data: unknown, operation: Operation, request: Request): Response {
	const status = operation.status ?? 200;
	return answersBare(operation, request)
		? Response.json(data, { status })
		: jsonReply({ success: true, data }, status);
}

/** A plugin may answer in an operation's place, but not keep anyone from switching it off. */
async function intercept(
	{ hooks, urls }: EmDashRuntime,
	request: Request,
	name: OperationName,
	caller: Caller | undefined,
): Promise<Response | undefined> {
	if (name === "pluginDisable" || !(await hooks.has("api:request"))) return undefined;
	const [reply] = await hooks.collect("api:request", {
		operation: name,
		method: request.method,
		path: urls.localPath(new URL(request.url)),
		user: caller && toPluginUser(caller.user),
	});
	return reply && new Response(reply.body, reply);
}

async function dispatch(
	runtime: EmDashRuntime,
	request: Request,
	clientAddress: string | undefined,
	route: Route,
): Promise<Response> {
	const url = new URL(request.url);
	const operation: Operation = operations[route.data];
	if (operation.devOnly && !runtime.config.dev) {
		throw new EmDashError("This route exists only under `astro dev`.", "FORBIDDEN");
	}

	if (!operation.startsSite) await runtime.ready();
	const { access } = operation;
	const recorded = operation.startsSite ? undefined : await recordedOrigin(runtime.store);
	const origin = runtime.urls.origin(url, recorded);
	const caller = access === "public" ? undefined : await authenticate(runtime.store, request);
	if (!operation.oauth) checkCsrf(request, caller, origin);
	if (caller) authorizeCaller(operation, caller);
	const headers = new Headers();
	const visit = { runtime, request, origin, headers, clientAddress };
	if (operation.rateLimit) await countAttempt(visit, operation.rateLimit);
	const intercepted =
		!operation.startsSite && (await intercept(runtime, request, route.data, caller));
	if (intercepted) return intercepted;
	let input = await parseRequest(operation, request, url, decodeParameters(route.params));
	if (caller && typeof access === "object") {
		input = await authorizeOwner(runtime, access, caller.user, input);
	}

	// The table's types tie each handler to its operation, which a lookup by name cannot show.
	const handler = handlers[route.data] as (
		input: Values,
		context: PublicContext & Partial<Context>,
	) => Promise<unknown>;
	const known = operation.knowsCaller
		? await recognize(runtime.store, request, operation.scope)
		: caller;
	const data = await handler(input, { ...visit, ...known });
	const response = data instanceof Response ? data : replyWith(data, operation, request);
	for (const [name, value] of headers) response.headers.append(name, value);
	return response;
}

async function answer(
	runtime: EmDashRuntime,
	request: Request,
	clientAddress: string | undefined,
): Promise<Response> {
	const path = runtime.urls.localPath(new URL(request.url));
	if (path.startsWith(PLUGIN_ROUTES) && [...METHODS, "HEAD"].includes(request.method)) {
		const { answerPluginRoute } = await import("./plugin-routes.js");
		return answerPluginRoute(runtime, request, clientAddress, path.slice(PLUGIN_ROUTES.length));
	}
	const route = findRoute(router, request.method === "HEAD" ? "GET" : request.method, path);
	if (!route) return noRoute(request.method, path);
	const operation: Operation = operations[route.data];
	if (request.method === "OPTIONS") return preflightReply(operation.methods.join(", "));
	const reply = dispatch(runtime, request, clientAddress, route);
	if (!operation.oauth) return reply;
	const response = await reply.catch((error) => handleOAuthError(error, operation, request));
	for (const [name, value] of Object.entries(CORS_HEADERS)) response.headers.set(name, value);
	return response;
}

/** Answers the request for any operation. It alone authenticates, authorizes and shapes errors. */
export async function handleApiRequest(
	runtime: EmDashRuntime,
	request: Request,
	clientAddress?: string,
): Promise<Response> {
	const response = await answer(runtime, request, clientAddress).catch(handleError);
	if (response.status >= 400) await hearOut(request);
	if (!response.headers.has("Cache-Control"))
		response.headers.set("Cache-Control", "private, no-store");
	response.headers.set("X-Request-Id", requestId() ?? "");
	response.headers.set("X-Content-Type-Options", "nosniff");
	return response;
}
