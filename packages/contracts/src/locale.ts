import * as z from "zod";

export const DEFAULT_LOCALE = "en";

export const localeInput = z
	.string()
	.regex(/^[a-z0-9]+(?:[-_][a-z0-9]+)*$/i, 'Must be a locale code, like "en" or "zh-TW".')
	.max(35);
