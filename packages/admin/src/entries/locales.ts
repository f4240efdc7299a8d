import { LOCALE } from "../messages/index.js";

const names = new Intl.DisplayNames(LOCALE, { type: "language", languageDisplay: "standard" });

/** A site may write `pt_BR`, which neither `Intl` nor the `lang` attribute takes. */
export function languageTagOf(locale: string): string {
	return locale.replaceAll("_", "-");
}

/** A site's locale need not be a language tag at all. Then it is its own name. */
export function languageOf(locale: string): string {
	try {
		return names.of(languageTagOf(locale)) ?? locale;
	} catch {
		return locale;
	}
}

const RIGHT_TO_LEFT = new Set(["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Syrc", "Thaa"]);

export function directionOf(locale: string): "ltr" | "rtl" {
	try {
		const { script = "" } = new Intl.Locale(languageTagOf(locale)).maximize();
		return RIGHT_TO_LEFT.has(script) ? "rtl" : "ltr";
	} catch {
		return "ltr";
	}
}
