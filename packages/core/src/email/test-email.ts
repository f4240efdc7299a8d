import type { User } from "@emdash-cms/auth";
import type { OutputOf, RateLimit } from "@emdash-cms/contracts/operations";

import { planAttempt } from "../database/rate-limit.js";
import { refuse } from "../errors.js";
import { readStoredSettings } from "../settings/site-settings.js";
import { isMailbox, NOT_A_MAILBOX } from "./header-text.js";
import { letter } from "./letter.js";
import { sendThroughHooks } from "./send.js";
import type { MailingSite } from "./transport.js";

const LIMIT: RateLimit = { name: "test e-mails", attempts: 20, seconds: 600 };

/** It goes to the server whenever one is set, in development too: that is what it tests. */
export async function sendTestEmail(
	site: MailingSite,
	user: User,
	to: string = user.email,
): Promise<OutputOf<"emailTest">> {
	if (!isMailbox(to)) refuse("to", NOT_A_MAILBOX);
	await site.store.write((batch) => planAttempt(batch, LIMIT, user.id));
	const siteTitle = (await readStoredSettings(site.store)).title || "EmDash";
	const words = letter({
		siteTitle,
		subject: `A test from ${siteTitle}`,
		paragraphs: [
			"E-mail works. Invitations and sign-in links will arrive the way this message did.",
			"If it landed among spam, check the SPF and DKIM records of the sender's domain.",
		],
		footnote: `${user.name || user.email} sent it from the site's settings.`,
	});
	const email = { message: { to, ...words }, source: "system" };
	return { to, ...(await sendThroughHooks(site, email, { isTest: true })) };
}
