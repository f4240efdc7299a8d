import { counted } from "./grammar.js";

export const marketplace = {
	title: "Marketplace",
	search: "Search plugins",
	found: (count: number): string => `${counted(count, "plugin")} found.`,
	noMatchTitle: "No plugin matches",
	noMatchBody: "Try fewer words, or other ones.",
	emptyTitle: "This marketplace is empty",
	emptyBody: "Plugins show here once they are published to it.",
	unsetTitle: "No marketplace is set",
	unsetBody: "A developer gives its address under “marketplace” in the site’s Astro config.",
	unreadable: (count: number): string =>
		`${counted(count, "entry", "entries")} of the marketplace could not be read`,
	states: { installed: "Installed", update: "Update available", configured: "In the config" },
	inConfig: "The site’s config has a plugin with this id, so it can be changed only there.",

	facts: {
		version: "Version",
		installed: "Installed",
		published: "Published",
		author: "Author",
		license: "Licence",
		source: "Source code",
	},
	access: "What it may do",
	publicRoutes: "Answer anyone, without a sign-in, at:",
	audit: "Audit",
	auditHint: "An automatic check, which can miss harmful code. Install only what you trust.",
	findingCount: (count: number): string => counted(count, "finding"),
	noFindings: "The audit found nothing.",
	screenshots: "Screenshots",
	screenshot: (place: number): string => `Screenshot ${place}`,
	about: "About",

	install: "Install",
	updateTo: (version: string): string => `Update to ${version}`,
	consent: {
		install: {
			title: (name: string, version: string): string => `Install ${name} ${version}?`,
			lead: "It runs in a sandbox, and this is all that it may do.",
			confirm: "Allow and install",
		},
		update: {
			title: (name: string, version: string): string => `Update ${name} to ${version}?`,
			lead: "This version asks for nothing new.",
			confirm: "Update",
		},
		updateWithMore: {
			title: (name: string, version: string): string => `${name} ${version} asks for more`,
			lead: "What is marked as new goes beyond what the installed version may do.",
			confirm: "Allow and update",
		},
	},
	inheritsData:
		"An earlier plugin with this id has left data here. This one gets it, with any secret settings.",
	nowInstalled: (name: string, version: string): string => `${name} ${version} is installed.`,

	uninstall: "Uninstall",
	uninstallNamed: (name: string): string => `Uninstall ${name}`,
	uninstallTitle: (name: string): string => `Uninstall ${name}?`,
	uninstallBody: "It stops at once. Entries and media that it made stay.",
	deleteDataToo: "Delete its data too",
	dataKept: "Otherwise its settings and records are kept for a later install.",
	dataLost: "Its settings and records are deleted for good.",
	uninstalled: (name: string): string => `${name} is uninstalled.`,

	leftData: "Data left behind",
	leftDataHint: "These plugins are gone. Each gets its data back if it is installed again.",
	deleteData: "Delete data",
	deleteDataOf: (id: string): string => `Delete the data of ${id}`,
	deleteDataTitle: (id: string): string => `Delete the data of ${id}?`,
	dataDeleted: (id: string): string => `The data of ${id} is deleted.`,
};
