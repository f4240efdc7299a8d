import type { Article } from "./article";
import { FEED_PATH } from "./paths";
import type { Site } from "./site";

// XML 1.0 has no way to write these, not even as character references.
const FORBIDDEN = /[^\t\n\r\u{20}-\u{D7FF}\u{E000}-\u{FFFD}\u{10000}-\u{10FFFF}]/gu;

function escape(text: string): string {
	return text
		.replace(FORBIDDEN, "")
		.replaceAll("&", "&amp;")
		.replaceAll("<", "&lt;")
		.replaceAll(">", "&gt;");
}

function element(name: string, text: string): string {
	return text ? `<${name}>${escape(text)}</${name}>` : "";
}

function item(post: Article, { origin }: Site): string {
	return [
		"<item>",
		element("title", post.title),
		element("link", origin + post.path),
		`<guid isPermaLink="false">${escape(post.id)}</guid>`,
		element("pubDate", post.publishedAt.toUTCString()),
		// Readers take an item's description for HTML, so its text is escaped for that as well.
		element("description", escape(post.summary)),
		"</item>",
	].join("");
}

/** RSS 2.0. `@astrojs/rss` lets forbidden characters through, and one of them breaks a whole feed. */
export function renderFeed(site: Site, posts: readonly Article[]): string {
	const self = escape(site.origin + FEED_PATH).replaceAll('"', "&quot;");
	return [
		'<?xml version="1.0" encoding="UTF-8"?>',
		'<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom">',
		"<channel>",
		element("title", site.title),
		element("link", `${site.origin}/`),
		element("description", site.description),
		`<atom:link href="${self}" rel="self" type="application/rss+xml"/>`,
		...posts.map((post) => item(post, site)),
		"</channel>",
		"</rss>\n",
	].join("\n");
}
