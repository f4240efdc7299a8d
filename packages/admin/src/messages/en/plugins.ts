import { counted } from "./grammar.js";

export const plugins = {
	title: "Plugins",
	description: "What is added to this site, and what each addition may do.",
	installed: "Installed",
	inNavigation: "From plugins",
	emptyTitle: "No plugins yet",
	emptyBody:
		"Plugins add forms, fields, pages and more. A developer lists them under “plugins” in the site’s Astro config.",

	use: (name: string): string => `Use ${name}`,
	turnedOn: (name: string): string => `${name} is on.`,
	turnedOff: (name: string): string => `${name} is off. Its data is kept.`,
	off: "Off",
	installing: "Installing…",
	installFailed: "It could not be installed",
	staysOff: "It stays off until an admin tries again.",
	recentErrors: (count: number): string => counted(count, "recent error"),
	places: {
		sandboxed: { name: "Sandboxed", meaning: "It runs in a sandbox, and can reach nothing else." },
		trusted: {
			name: "Trusted",
			meaning: "It runs as part of the site’s own code, so it is not held to this.",
		},
	},

	noCapabilities: "It asks only to keep its own data.",
	newlyAsked: "New",
	anyHost: "any public host",
	capabilities: {
		"content:read": "Read all entries, including drafts",
		"content:write": "Read, create, change and delete entries",
		"media:read": "See the media library",
		"media:write": "See, upload and delete media",
		"users:read":
			"See the names and email addresses of users and commenters, and moderate comments",
		"taxonomies:read": "Read taxonomies and their terms",
		"menus:read": "Read menus",
		"email:send": "Send email from this site",
		"network:request": "Exchange data with:",
		"network:request:unrestricted": "Exchange data with any public host",
		"hooks.email-transport:register": "Deliver the site’s email, including sign-in links",
		"hooks.email-events:register": "Read, change or stop email that the site sends",
		"hooks.page-fragments:register": "Add scripts and HTML to the site’s pages",
	},

	providers: "Providers",
	providersHint: "Only one plugin can do each of these jobs.",
	jobs: { "email:deliver": "Deliver email", "comment:moderate": "Moderate comments" },
	noProviderHint: "No plugin does this until you choose one.",
	providerSaved: "Your choice is saved.",

	settings: "Settings",
	settingsOf: (name: string): string => `Settings of ${name}`,
	noSettings: "This plugin has no settings.",
	settingsWhileOff: "This plugin is off. Its settings apply once it is switched on.",
	secret: {
		set: "Saved, and never shown",
		unset: "Not set",
		cleared: "Cleared when you save",
		replace: "Type to replace it",
		clear: "Clear",
		keep: "Keep",
	},

	noSuchPlugin: "This plugin is switched off, or is not installed.",
	noSuchPage: "This plugin has no such page, or your role does not include it.",
	crashed: (name: string): string => `The plugin ${name} could not show this`,
	notExported: (group: string, name: string): string =>
		`Its admin entry has no “${name}” among its “${group}”.`,
	malformed: (item: string, label: string, component: string): string =>
		`${item} needs a text as its “${label}” and a React component as its “${component}”.`,
	fieldCrashed: (name: string): string =>
		`The widget from the plugin ${name} failed, so this is the standard input. Nothing is lost.`,
	cellCrashed: (name: string): string => `${name} failed`,

	widget: "Edit with",
	standardInput: "The standard input",
	widgetOf: (widget: string, plugin: string): string => `${widget} (${plugin})`,
	widgetMissing: "This widget is not available for this field, so the standard input is shown.",
	widgetOptions: "Widget options",
	widgetOptionsHint: "A JSON object. The plugin’s manual says what it takes.",
	notAnObject: "Must be a JSON object, in curly brackets.",
};
