export const translations = {
	title: "Translations",
	locale: "Language",
	allLocales: "All languages",
	translate: "Translate",
	translateInto: (language: string): string => `Translate into ${language}`,
	created: (language: string): string => `This is the ${language} draft, copied from its source.`,
	outdated: "Outdated",
	outdatedNotice: "The source of this translation has been published since the translation was.",
	markCurrent: "Mark as up to date",
	openSource: "Open the source",
	shared: "Shared by all translations.",
};
