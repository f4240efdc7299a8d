import type { OutputOf, ParsedInputOf } from "@emdash-cms/contracts/operations";

import { hasMasterKey } from "../database/repositories/keyring.js";
import { planOption, readOptions } from "../database/repositories/options.js";
import { seal, unseal } from "../database/repositories/secrets.js";
import type { Store } from "../database/store.js";
import { environment } from "../environment.js";
import { EmDashError, messageOf, refuse } from "../errors.js";
import { isMailbox, NOT_A_MAILBOX, oneLine } from "./header-text.js";
import { isHost, type SmtpServer, TIMEOUT_SECONDS } from "./smtp-server.js";
import { readSmtpUrl } from "./smtp-url.js";
import type { MailingSite } from "./transport.js";

const PREFIX = "email:";
const NAME = "smtp";

type Input = ParsedInputOf<"emailSettingsUpdate">;
type Settings = OutputOf<"emailSettingsGet">;

interface Stored extends Omit<Input, "password"> {
	sealedPassword?: string;
}

/** The server can be used unless there is a problem. */
interface SmtpChoice extends Pick<Settings, "source" | "problem"> {
	server?: SmtpServer;
}

/** The password opens only for the account that it was typed for. */
function purposeOf({ host, port, user }: Stored): string {
	return `smtp:${JSON.stringify([host, port, user])}`;
}

async function readStored(store: Store): Promise<Stored | undefined> {
	return (await readOptions(store, PREFIX))[NAME] as Stored | undefined;
}

export async function chooseSmtp({ store, config }: MailingSite): Promise<SmtpChoice> {
	const url = environment("SMTP_URL");
	if (url) {
		try {
			const server = readSmtpUrl(url, environment("SMTP_FROM"), config.siteUrl);
			return { source: "environment", server };
		} catch (error) {
			return { source: "environment", problem: messageOf(error) };
		}
	}
	const stored = await readStored(store);
	if (!stored) return { source: "none" };
	const { sealedPassword, ...rest } = stored;
	const password = sealedPassword ? await unseal(store, purposeOf(stored), sealedPassword) : "";
	const server = { ...rest, password: password ?? "", timeoutSeconds: TIMEOUT_SECONDS };
	if (password !== undefined) return { source: "admin", server };
	const problem =
		"The SMTP password cannot be read, because EMDASH_ENCRYPTION_KEY is missing or has changed. Put the key back, or enter the password again.";
	return { source: "admin", server, problem };
}

export async function readEmailSettings(site: MailingSite): Promise<Settings> {
	const { source, server, problem } = await chooseSmtp(site);
	const facts = {
		source,
		problem,
		plugin: (await site.hooks.provider("email:deliver"))?.pluginId,
		hasEncryptionKey: hasMasterKey(),
		isDevelopment: site.config.dev,
	};
	if (!server) return facts;
	const { host, port, security, user, fromName, fromAddress } = server;
	const password = problem ? "unreadable" : server.password ? "set" : "none";
	return { ...facts, smtp: { host, port, security, user, fromName, fromAddress, password } };
}

/** Otherwise anyone with an admin's session could have the password sent to a server of their own. */
async function keptPassword(store: Store, next: Stored): Promise<string> {
	const stored = await readStored(store);
	if (!stored?.sealedPassword) refuse("password", "Is needed with a user name.");
	if (purposeOf(stored) !== purposeOf(next)) {
		refuse("password", "Must be entered again for another host, port or user name.");
	}
	if (next.security === "none" && stored.security !== "none") {
		refuse("password", "Must be entered again to be sent without encryption.");
	}
	return stored.sealedPassword;
}

export async function saveEmailSettings(
	store: Store,
	{ password, ...input }: Input,
): Promise<void> {
	if (environment("SMTP_URL")) {
		const message =
			"E-mail is set by EMDASH_SMTP_URL. Change that, or remove it to set e-mail here.";
		throw new EmDashError(message, "CONFLICT");
	}
	if (!isHost(input.host)) {
		refuse("host", "Must be a host name like smtp.example.com, without a scheme or a port.");
	}
	if (!isMailbox(input.fromAddress)) refuse("fromAddress", NOT_A_MAILBOX);
	if (password && !input.user) refuse("user", "Is needed with a password.");
	const next: Stored = { ...input, fromName: oneLine(input.fromName) };
	if (password) next.sealedPassword = await seal(store, purposeOf(next), password);
	else if (input.user) next.sealedPassword = await keptPassword(store, next);
	await store.write((batch) => planOption(batch, PREFIX + NAME, next));
}

export function removeEmailSettings(store: Store): Promise<void> {
	return store.write((batch) => planOption(batch, PREFIX + NAME, null));
}
