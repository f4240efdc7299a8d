function inLocale(locale: string | undefined): string {
	return locale ? `?locale=${encodeURIComponent(locale)}` : "";
}

/** The screens' addresses, below the admin's own. */
export const paths = {
	dashboard: "/",
	login: "/login",
	setup: "/setup",
	invitation: "/invite/accept",
	signUp: "/signup",
	device: "/device",
	consent: "/authorize",
	account: "/account",
	users: "/users",
	signInSettings: "/settings/sign-in",
	emailSettings: "/settings/email",
	apiTokens: "/settings/api-tokens",
	media: "/media",
	calendar: "/calendar",
	taxonomies: "/taxonomies",
	bylines: "/bylines",
	menus: "/menus",
	widgets: "/widgets",
	sections: "/sections",
	search: "/search",
	comments: "/comments",
	redirects: "/redirects",
	imports: "/import",
	importJob: (id: string): string => `/import/${encodeURIComponent(id)}`,
	settings: "/settings",
	// Every path below `/plugins` may be a plugin's id.
	plugins: "/plugins-manager",
	marketplace: "/plugins-manager/marketplace",
	marketplacePlugin: (id: string): string => `/plugins-manager/marketplace/${id}`,
	pluginSettings: (id: string): string => `/plugins-manager/settings/${id}`,
	pluginPage: (id: string, path: string): string => `/plugins/${id}${path.replace(/\/$/, "")}`,
	contentTypes: "/content-types",
	newContentType: "/content-types/new",
	// `new` is a legal slug, so a type of that name is told apart by an escape that no slug holds.
	contentType: (slug: string): string => `/content-types/${slug === "new" ? "new~" : slug}`,
	entries: (collection: string, locale?: string): string =>
		`/content/${collection}${inLocale(locale)}`,
	newEntry: (collection: string, locale?: string): string =>
		`/content/${collection}/new${inLocale(locale)}`,
	entry: (collection: string, id: string): string =>
		`/content/${collection}/${encodeURIComponent(id)}`,
};

/** The slug that `paths.contentType` put into a path. */
export function slugInPath(segment: string): string {
	return segment.replace(/~$/, "");
}
