import { counted } from "./grammar.js";

export const dashboard = {
	title: "Dashboard",
	counts: (published: number, drafts: number): string =>
		`${published.toLocaleString("en")} published · ${counted(drafts, "draft")}`,
	recent: "Recent changes",
	noChangesTitle: "Nothing written yet",
	noChangesBody: "Entries show up here as they are written and edited.",
	welcomeTitle: "Welcome to your site",
	welcomeBody: "Start with a content type, like Posts or Recipes. It decides what an entry holds.",
	nothingYet: "There is no content yet. An admin has to create a content type first.",
};
