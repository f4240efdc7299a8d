import { currentScope } from "../cache/request-scope.js";

type Text = string | null;

interface PageDetails {
	kind: "content" | "custom";
	content?: { collection: string; id: string; slug?: Text };
	seo?: { ogTitle?: Text; ogDescription?: Text; ogImage?: Text; robots?: Text };
	articleMeta?: { publishedTime?: Text; modifiedTime?: Text; author?: Text };
	siteName?: string;
	siteUrl?: string;
	breadcrumbs?: { name: string; url: string }[];
}

interface PageScalars {
	/** `article` for content and `website` for the rest, unless given. */
	pageType: string;
	locale: Text;
	title: Text;
	pageTitle: Text;
	description: Text;
	canonical: Text;
	image: Text;
	/** What all translations of the page's entry share. Null on a site with one locale. */
	translationGroup: Text;
	/** The locale that was served, where it is not the one that was asked for. */
	fallbackLocale: Text;
}

export interface PublicPageContext extends PageDetails, PageScalars {
	url: string;
	path: string;
}

export type PublicPageContextInput = PageDetails &
	Partial<PageScalars> &
	({ Astro: { url: URL; currentLocale?: string } } | { url: URL | string });

/** Describes a page. What it says of translations comes from the query that loaded the entry. */
export function createPublicPageContext(input: PublicPageContextInput): PublicPageContext {
	const { kind, content, seo, articleMeta, siteName, siteUrl, breadcrumbs } = input;
	const url = new URL("Astro" in input ? input.Astro.url : input.url);
	const served = content && currentScope()?.served?.get(content.id);
	return {
		url: url.href,
		path: url.pathname,
		locale: input.locale ?? ("Astro" in input ? input.Astro.currentLocale : null) ?? null,
		kind,
		pageType: input.pageType ?? (kind === "content" ? "article" : "website"),
		title: input.title ?? null,
		pageTitle: input.pageTitle ?? null,
		description: input.description ?? null,
		canonical: input.canonical ?? null,
		image: input.image ?? null,
		translationGroup: input.translationGroup ?? served?.translationGroup ?? null,
		fallbackLocale: input.fallbackLocale ?? served?.fallbackLocale ?? null,
		content,
		seo,
		articleMeta,
		siteName,
		siteUrl,
		breadcrumbs,
	};
}
