import * as z from "zod";

import { isMailbox, NOT_A_MAILBOX } from "../../email/header-text.js";
import { canSendEmail, sendEmail, sendThroughHooks } from "../../email/send.js";
import { HookRefusal } from "../../hooks/hooks.js";
import { type HostMethods, method } from "./method.js";

const MAX_BODY_LENGTH = 1_000_000;

const body = z.string().max(MAX_BODY_LENGTH);

const message = z.object({
	to: z.string().refine(isMailbox, NOT_A_MAILBOX),
	subject: z.string().max(1000),
	text: body,
	html: body.optional(),
});

/** A hook that cancels a message is no fault of its sender. One that fails is. */
function unlessCancelled(error: unknown): undefined {
	if (!(error instanceof HookRefusal) || error.reason !== undefined) throw error;
}

export const emailMethods: HostMethods = {
	"email.send": method(
		{ needs: "email:send", isOffered: ({ site }) => canSendEmail(site), takes: { message } },
		async (args, { site, plugin, hook }) => {
			if (hook === "email:deliver") {
				throw new Error("email:deliver cannot call ctx.email.send, which would call it again.");
			}
			const source = plugin.manifest.id;
			// What an e-mail hook sends sets off no such hook, or it would never end.
			const outcome = hook?.startsWith("email:")
				? await sendEmail(site, args.message, { source })
				: await sendThroughHooks(site, { ...args, source }).catch(unlessCancelled);
			if (outcome?.sent === false) {
				throw new Error(`The e-mail was not sent (${outcome.cause}). Settings > Email says why.`);
			}
		},
	),
};
