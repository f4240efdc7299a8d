import type { OutputOf } from "@emdash-cms/contracts/operations";

import type { Store } from "../database/store.js";
import type { Hooks } from "../hooks/hooks.js";
import type { SiteConfig } from "../site-config.js";

export interface MailingSite {
	store: Store;
	config: SiteConfig;
	hooks: Hooks;
}

export interface EmailMessage {
	/** One address, without a name. */
	to: string;
	subject: string;
	text: string;
	html?: string;
}

export interface OutgoingEmail {
	message: EmailMessage;
	/** "system", or the id of the plugin that sends it. */
	source: string;
}

/** Settles once the message is out of the site's hands. It should fail with a `DeliveryError`. */
export type EmailTransport = (email: OutgoingEmail) => Promise<void>;

export type FailureCause = NonNullable<OutputOf<"emailTest">["cause"]>;

export interface Failure {
	cause: FailureCause;
	reason: string;
}

/** Its message is for an admin to read. */
export class DeliveryError extends Error {
	override name = "DeliveryError";
	override readonly cause: FailureCause;

	constructor(cause: FailureCause, message: string) {
		super(message);
		this.cause = cause;
	}
}
