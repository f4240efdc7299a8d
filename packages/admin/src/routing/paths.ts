/** The screens' addresses, below the admin's own. */
export const paths = {
	dashboard: "/",
	login: "/login",
	setup: "/setup",
	settings: "/settings",
	contentTypes: "/content-types",
	newContentType: "/content-types/new",
	// `new` is a legal slug, so a type of that name is told apart by an escape that no slug holds.
	contentType: (slug: string): string => `/content-types/${slug === "new" ? "new~" : slug}`,
	entries: (collection: string): string => `/content/${collection}`,
	newEntry: (collection: string): string => `/content/${collection}/new`,
	entry: (collection: string, id: string): string =>
		`/content/${collection}/${encodeURIComponent(id)}`,
};

/** The slug that `paths.contentType` put into a path. */
export function slugInPath(segment: string): string {
	return segment.replace(/~$/, "");
}
