import type { KnownType } from "../books.js";
import { folderOf, localPartOf } from "../old-addresses.js";
import type { SourceSite } from "../records.js";
import type { Staged } from "../staged.js";

const MAX_PAGES = 200;

/** WordPress shows what follows each `<!--nextpage-->` at an address of its own. */
function laterPagesOf(permalink: string, body: Staged["body"]): string[] {
	if (typeof body !== "string" || permalink.includes("?")) return [];
	const breaks = body.split("<!--nextpage-->", MAX_PAGES).slice(1);
	return breaks.map((_, at) => `${permalink.replace(/\/$/, "")}/${at + 2}/`);
}

/** Each path and query at which WordPress answered for an item. */
export function oldAddressesOf(
	site: SourceSite,
	{ facts: { link, status, id, type, slug, meta }, body }: Staged<"entry">,
	known: KnownType | undefined,
): string[] {
	const isHeld = known?.isPublic === false;
	// A redirect would tell the slug, which for a coupon is its code.
	if (isHeld && known.visibility === "private") return [];
	const permalink = localPartOf(link);
	// Anyone can count through ids, which must not tell them the slug of what is not public.
	if (status !== "publish" || isHeld)
		return permalink && !permalink.includes("?") ? [permalink] : [];
	const parameters = /^\d+$/.test(id) ? ["p", ...(type === "page" ? ["page_id"] : [])] : [];
	const addresses = parameters.map((name) => `${folderOf(site)}/?${name}=${id}`);
	if (!permalink) return addresses;
	const at = slug ? permalink.toLowerCase().lastIndexOf(`/${slug.toLowerCase()}`) + 1 : 0;
	const former = meta.flatMap(([key, value]) =>
		at > 0 && key === "_wp_old_slug" && typeof value === "string" && value
			? [permalink.slice(0, at) + value + permalink.slice(at + slug.length)]
			: [],
	);
	return [permalink, ...addresses, ...former, ...laterPagesOf(permalink, body)];
}
