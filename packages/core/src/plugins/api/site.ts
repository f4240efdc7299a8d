import type { EmailMessage } from "../../email/transport.js";

/** What a plugin reaches of the site. Each member is there only with its capability. */
export interface SiteAccess {
	email?: { send(message: EmailMessage): Promise<void> };
}
