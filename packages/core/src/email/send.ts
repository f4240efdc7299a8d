import { messageOf } from "../errors.js";
import { logError } from "../log.js";
import { readStoredSettings } from "../settings/site-settings.js";
import { forTheRecord, recordDelivery } from "./deliveries.js";
import { devTransport } from "./dev-outbox.js";
import { isMailbox, oneLine } from "./header-text.js";
import { chooseSmtp } from "./settings.js";
import {
	DeliveryError,
	type EmailMessage,
	type EmailTransport,
	type Failure,
	type MailingSite,
	type OutgoingEmail,
} from "./transport.js";

/** The reason names the mail server, so it is for admins alone. */
type Outcome = { sent: true } | ({ sent: false } & Failure);

function smtpTransport(site: MailingSite): EmailTransport {
	return async ({ message }) => {
		const { server, problem } = await chooseSmtp(site);
		if (problem) throw new DeliveryError("settings", problem);
		if (!server) throw new DeliveryError("unset", "E-mail is not set up.");
		const fromName = oneLine(server.fromName || (await readStoredSettings(site.store)).title || "");
		const { sendBySmtp } = await import("./smtp.js");
		await sendBySmtp({ ...server, fromName }, message);
	};
}

/** Whether there is a way to try. It does not ask the server. */
export async function canSendEmail(site: MailingSite): Promise<boolean> {
	if (site.config.dev || (await site.hooks.provider("email:deliver"))) return true;
	const { server, problem } = await chooseSmtp(site);
	return server !== undefined && problem === undefined;
}

interface Sending {
	source?: string;
	/** Goes to the SMTP server in development too, if one is set. */
	isTest?: boolean;
}

/**
 * A plugin's transport comes first. In development the SMTP server is passed over, since the
 * database may be a copy of one with real people in it.
 */
async function chooseTransport(site: MailingSite, { isTest }: Sending): Promise<EmailTransport> {
	const provider = await site.hooks.provider("email:deliver");
	if (provider) {
		return (email) =>
			provider.run(email).catch((error: unknown) => {
				throw new Error(`The plugin "${provider.pluginId}" failed: ${messageOf(error)}`);
			});
	}
	const usesServer = !site.config.dev || (isTest && (await chooseSmtp(site)).source !== "none");
	return usesServer ? smtpTransport(site) : devTransport(site.store);
}

async function attempt(
	transport: EmailTransport,
	{ message, source }: OutgoingEmail,
): Promise<Failure | undefined> {
	if (!isMailbox(message.to)) {
		return { cause: "recipient", reason: "The recipient is not a single e-mail address." };
	}
	try {
		await transport({ message: { ...message, subject: oneLine(message.subject) }, source });
		return undefined;
	} catch (error) {
		const cause = error instanceof DeliveryError ? error.cause : "message";
		return { cause, reason: forTheRecord(messageOf(error)) };
	}
}

/**
 * A failure is recorded for the admin and returned, never thrown. Of the plugins only the transport
 * sees the message, which may hold a link that signs someone in.
 */
export async function sendEmail(
	site: MailingSite,
	message: EmailMessage,
	sending: Sending = {},
): Promise<Outcome> {
	const { source = "system" } = sending;
	const failure = await attempt(await chooseTransport(site, sending), { message, source });
	if (failure) logError("An e-mail was not sent.", failure.reason);
	await recordDelivery(site.store, message, failure).catch(logError);
	return failure ? { sent: false, ...failure } : { sent: true };
}

/** For mail without secrets, which plugins may read and change. Throws a `HookRefusal` if one cancels it. */
export async function sendThroughHooks(
	site: MailingSite,
	given: OutgoingEmail,
	sending?: Sending,
): Promise<Outcome> {
	const email = await site.hooks.filter("email:beforeSend", given);
	const outcome = await sendEmail(site, email.message, { ...sending, source: email.source });
	if (outcome.sent) await site.hooks.notify("email:afterSend", () => email);
	return outcome;
}
