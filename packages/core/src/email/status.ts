import type { OutputOf } from "@emdash-cms/contracts/operations";

import { listDeliveries } from "./deliveries.js";
import { chooseSmtp } from "./settings.js";
import type { MailingSite } from "./transport.js";

/** Mail is failing from one failure until the next delivery. */
export async function readEmailStatus(site: MailingSite): Promise<OutputOf<"emailStatus">> {
	if (!(await site.hooks.provider("email:deliver"))) {
		if (site.config.dev) return { state: "development" };
		const { server, problem } = await chooseSmtp(site);
		if (problem) return { state: "failing", reason: problem };
		if (!server) return { state: "unset" };
	}
	const { to, failure } = (await listDeliveries(site.store, 1))[0] ?? {};
	if (failure?.cause === "recipient")
		return { state: "ready", refused: to, reason: failure.reason };
	// A fault of the settings has just been ruled out.
	const isMended = !failure || failure.cause === "unset" || failure.cause === "settings";
	return isMended ? { state: "ready" } : { state: "failing", reason: failure.reason };
}
