import { isSafeHref } from "@emdash-cms/contracts";

const EMAIL = /^[^\s@/:]+@[^\s@/:]+\.[^\s@/:]+$/;
const BARE_HOST = /^(?:localhost|[\p{L}\d-]+(?:\.[\p{L}\d-]+)+)(?::\d+)?(?:[/?#]|$)/u;

/** The link that a writer means by what they typed, or nothing if the site would refuse it. */
export function parseLinkAddress(input: string): string | undefined {
	let href = input.trim();
	if (EMAIL.test(href)) href = `mailto:${href}`;
	else if (BARE_HOST.test(href)) href = `https://${href}`;
	if (!isSafeHref(href)) return undefined;
	return /^https?:/i.test(href) && !URL.canParse(href) ? undefined : href;
}
