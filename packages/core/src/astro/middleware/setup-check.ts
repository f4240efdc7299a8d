import { ADMIN_PATH } from "@emdash-cms/contracts";

import { isUnder } from "../../urls.js";
import type { Visit } from "./visit.js";

const SETUP_PATH = `${ADMIN_PATH}/setup`;

/** Sends the admin's visitors to set-up until the site has someone, and away from it afterwards. */
export async function checkSetup({ context, runtime, path }: Visit): Promise<Response | undefined> {
	if (!isUnder(path, ADMIN_PATH)) return undefined;
	const { needsSetup } = await import("../../auth/setup.js");
	const isNewSite = await needsSetup(runtime.store);
	if (isNewSite === isUnder(path, SETUP_PATH)) return undefined;
	return context.redirect(runtime.urls.path(isNewSite ? SETUP_PATH : ADMIN_PATH));
}
