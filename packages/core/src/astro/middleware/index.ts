import { ADMIN_PATH, API_PATH } from "@emdash-cms/contracts";
import type { APIContext, MiddlewareHandler, MiddlewareNext } from "astro";

import { currentScope, type RequestScope, runInScope } from "../../cache/request-scope.js";
import { collectContributions } from "../../seo/plugin-contributions.js";
import { currentRuntime, readSite } from "../../site/current-runtime.js";
import { isUnder } from "../../urls.js";
import { withAccessLog } from "../access-log.js";
import { API_ROUTES } from "../api-routes.js";
import { purgeOnWrite } from "../page-cache/watch-render.js";
import { identifyUser } from "./auth.js";
import { answerFault } from "./fault.js";
import { setLocals } from "./locals.js";
import { renderInContext } from "./request-context.js";
import { checkSetup } from "./setup-check.js";
import { offerToolbar } from "./toolbar.js";
import type { Visit } from "./visit.js";

async function initRuntime(context: APIContext): Promise<Visit> {
	const runtime = await currentRuntime();
	setLocals(context.locals, {
		emdash: {
			getPublicMediaUrl: (key) => runtime.urls.mediaUrl(key),
			storage: runtime.storage,
			collectPageContributions: (page) =>
				readSite(({ hooks }) => collectContributions(hooks, page)),
		},
	});
	return { context, runtime, path: runtime.urls.localPath(context.url) };
}

async function handle(
	context: APIContext,
	scope: RequestScope,
	next: MiddlewareNext,
): Promise<Response> {
	const visit = await initRuntime(context);
	purgeOnWrite(context, visit.runtime);
	// The dispatcher does the other steps itself, and answers in JSON when one fails.
	if (isUnder(visit.path, API_PATH) || API_ROUTES.includes(context.routePattern)) return next();
	try {
		await visit.runtime.ready();
		if (visit.path.replace(/\/$/, "") === visit.runtime.config.imageEndpoint) {
			const image = await (await import("./stored-image.js")).serveStoredImage(visit);
			if (image) return image;
		}
		const redirect = (await checkSetup(visit)) ?? (await identifyUser(visit));
		if (redirect) return redirect;
	} catch (error) {
		return answerFault(visit, error);
	}
	const page = await offerToolbar(visit, scope, () => renderInContext(visit, scope, next));
	if (!isUnder(context.routePattern, ADMIN_PATH)) return page;
	return (await import("./admin-headers.js")).withAdminHeaders(page, visit.runtime);
}

/** Four steps: start the runtime, check set-up, identify the user, and render in the request's context. */
export const onRequest: MiddlewareHandler = (context, next) => {
	// The page cache stands before the middleware, and may have opened the scope already.
	const opened = currentScope();
	if (opened) return handle(context, opened, next);
	const scope: RequestScope = { asked: context };
	return runInScope(scope, () => withAccessLog(() => handle(context, scope, next)));
};
