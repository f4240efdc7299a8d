import * as z from "zod";

import { textInput } from "../storable.js";

function isTimeZone(timeZone: string): boolean {
	try {
		Intl.DateTimeFormat("en", { timeZone });
		return true;
	} catch {
		return false;
	}
}

const text = textInput.optional();
const image = z.object({
	mediaId: textInput.min(1),
	alt: text,
	// These are worked out on each read.
	url: text,
	contentType: text,
	width: z.number().optional(),
	height: z.number().optional(),
});

export const siteSettings = z
	.object({
		title: textInput,
		tagline: textInput,
		logo: image,
		favicon: image,
		url: textInput.refine(
			(url) => url === "" || (/^https?:\/\//i.test(url) && URL.canParse(url)),
			"Must be an address that starts with https:// or http://.",
		),
		postsPerPage: z.int().min(1).max(100),
		dateFormat: textInput,
		timezone: textInput.refine(isTimeZone, 'Must be a time zone, like "Europe/Lisbon" or "UTC".'),
		social: z.object({
			twitter: text,
			github: text,
			facebook: text,
			instagram: text,
			linkedin: text,
			youtube: text,
		}),
		seo: z.object({
			titleSeparator: text,
			defaultOgImage: image.optional(),
			robotsTxt: text,
			googleVerification: text,
			bingVerification: text,
		}),
	})
	.partial();

export type SiteSettings = z.output<typeof siteSettings>;

const { shape } = siteSettings;

/** Each key that is given replaces the stored one, and `null` unsets it. */
export const siteSettingsInput = z.object({
	title: shape.title.nullable(),
	siteTitle: shape.title.nullable().describe("Another name for title."),
	tagline: shape.tagline.nullable(),
	logo: shape.logo.nullable(),
	favicon: shape.favicon.nullable(),
	url: shape.url.nullable(),
	postsPerPage: shape.postsPerPage.nullable(),
	dateFormat: shape.dateFormat.nullable(),
	timezone: shape.timezone.nullable(),
	social: shape.social.nullable(),
	seo: shape.seo.nullable(),
});

export type SiteSettingsInput = z.output<typeof siteSettingsInput>;
