import { getSecret } from "astro:env/server";
import { getSiteSettings } from "emdash";

import { archivePath } from "./paths";
import { type Context, listPages } from "./queries";

const POSTS_PER_PAGE = 10;
const PAGES_IN_NAVIGATION = 8;

export interface Link {
	label: string;
	path: string;
}

/** What every page shares: the settings, with a fallback for each, and the navigation. */
export interface Site {
	title: string;
	tagline: string;
	/** The tagline, or a stand-in for the places that need one. */
	description: string;
	origin: string;
	timeZone: string;
	postsPerPage: number;
	navigation: Link[];
}

/** The request comes last: Astro calls any host `localhost` that is not in `allowedDomains`. */
function originOf({ site, url }: Context, setting: string | undefined): string {
	return new URL(setting || getSecret("EMDASH_SITE_URL") || site || url).origin;
}

/** Call it in the page, not in the layout: by then the status and the cache tags are settled. */
export async function loadSite(context: Context): Promise<Site> {
	const [settings, pages] = await Promise.all([
		getSiteSettings(),
		listPages(context, PAGES_IN_NAVIGATION),
	]);
	const title = settings.title?.trim() || "My blog";
	const tagline = settings.tagline?.trim() ?? "";
	return {
		title,
		tagline,
		description: tagline || `The latest posts from ${title}.`,
		origin: originOf(context, settings.url),
		timeZone: settings.timezone ?? "UTC",
		postsPerPage: settings.postsPerPage ?? POSTS_PER_PAGE,
		navigation: [
			{ label: "Posts", path: archivePath() },
			...pages.map(({ title: label, path }) => ({ label, path })),
		],
	};
}
