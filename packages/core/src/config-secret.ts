import { EmDashError } from "./errors.js";

/** A secret of the site's config. A build holds only the name of the variable that it came from. */
export type ConfigSecret = string | { variable: string };

export function revealSecret(secret: ConfigSecret | undefined): string | undefined {
	if (typeof secret !== "object") return secret;
	const value = process.env[secret.variable];
	if (value) return value;
	const message = `${secret.variable} is not set. It was when the site was built, and a build keeps no secret from the environment.`;
	throw new EmDashError(message, "NOT_CONFIGURED");
}
