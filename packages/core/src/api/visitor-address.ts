import { sha256 } from "@emdash-cms/auth";
import type { RateLimit } from "@emdash-cms/contracts/operations";
import ipaddr from "ipaddr.js";

import { planAttempt } from "../database/rate-limit.js";
import { ensureSecret, type Secret } from "../database/repositories/secrets.js";
import { environment } from "../environment.js";
import { logWarning } from "../log.js";
import type { PublicContext } from "./handler.js";

type Address = ipaddr.IPv4 | ipaddr.IPv6;

const IP_SALT: Secret = { variable: "IP_SALT", purpose: "ip-salt" };

const FORWARDING_HEADERS = ["X-Forwarded-For", "X-Real-IP", "CF-Connecting-IP", "Forwarded"];

let hasWarned = false;

function warnOfProxy(headers: Headers): void {
	const name = hasWarned ? undefined : FORWARDING_HEADERS.find((known) => headers.has(known));
	if (!name) return;
	hasWarned = true;
	logWarning(
		`This request has the header ${name}, but no trusted header gives the visitor's address. If a proxy is in front of the site, all visitors share one rate limit. Name the header in which it gives the address, in trustedProxyHeaders or EMDASH_TRUSTED_PROXY_HEADERS.`,
	);
}

/** Some proxies add the port. */
function parseAddress(given: string | undefined): Address | undefined {
	const text = given?.trim().replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
	return text && ipaddr.isValid(text) ? ipaddr.process(text) : undefined;
}

export function findAddress({
	runtime,
	request,
	clientAddress,
}: PublicContext): Address | undefined {
	const trusted =
		runtime.config.trustedProxyHeaders ?? environment("TRUSTED_PROXY_HEADERS")?.split(",") ?? [];
	const headers = new Map(request.headers);
	for (const name of trusted) {
		// A proxy adds to the end of a list. What stands before that is the visitor's own claim.
		const address = parseAddress(headers.get(name.trim().toLowerCase())?.split(",").at(-1));
		if (address) return address;
	}
	warnOfProxy(request.headers);
	// With `security.allowedDomains`, Astro gives the first address of this header in place of the
	// peer's, whoever sent it. Such requests count as one visitor.
	const claimed = headers.get("x-forwarded-for")?.split(",")[0]?.trim();
	return clientAddress === claimed ? undefined : parseAddress(clientAddress);
}

/** A household has a whole /64 of IPv6 addresses to choose from. */
function networkOf(address: Address | undefined): string {
	if (!address) return "unknown";
	return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(":") : address.toString();
}

/** Stands for the caller's address wherever one is stored or counted. */
export async function hashVisitorAddress(context: PublicContext): Promise<string> {
	const salt = await ensureSecret(context.runtime.store, IP_SALT);
	return sha256(`${salt}\n${networkOf(findAddress(context))}`);
}

/** Counts one attempt from the caller's address, or throws RATE_LIMITED. */
export async function countAttempt(context: PublicContext, limit: RateLimit): Promise<void> {
	const who = await hashVisitorAddress(context);
	await context.runtime.store.write((batch) => planAttempt(batch, limit, who));
}
