import type { ImportPostType } from "@emdash-cms/contracts";

import { metaText } from "../meta.js";
import { idInQuery } from "../old-addresses.js";
import type { SourceItem } from "../records.js";
import { roleOf } from "./meta-keys.js";

const BUILT_IN = /^(?:post|page)$/;
/** Plugins keep their records and settings as posts with the status `publish`. */
const BACK_OFFICE =
	/^(?:feedback|product_variation|scheduled-action|(?:flamingo|wpcf7|edd|frm|jp_pay|mc4wp)[_-].+|shop_(?:coupon|order.*|subscription|webhook)|nf_sub|wc_user_membership|tribe_rsvp_attendees|acf-(?:field|field-group|post-type|taxonomy|ui-options-page)|wpforms(?:_log)?|forminator_.+|give_(?:payment|log)|elementor_(?:library|snippet|font|icons)|et_pb_layout|memberpress(?:rule|coupon)|wpcode|amp_validated_url|tablepress_table|polylang_mo)$/;
/** Plugins' types that are made to be shown. */
const SHOP_WINDOW =
	/^(?:product|download|tribe_events|job_listing|jetpack-(?:portfolio|testimonial)|avada_(?:portfolio|faq))$/;

/**
 * Tells the post types that visitors could open from those that only the old site's staff saw. An
 * export does not say, and WordPress gives both the same sort of link, so a type needs a sign.
 */
export class PageSurvey {
	/** By type, how many published items have a link with an id, and how many one with a name. */
	readonly #links = new Map<string, { byId: number; byName: number }>();
	/** By type, what the source itself has said. */
	readonly #stated = new Map<string, boolean>();
	readonly #withSigns = new Set<string>();

	add({ type, status, link, meta, isOfPublicType }: SourceItem): void {
		if (isOfPublicType !== undefined) this.#stated.set(type, isOfPublicType);
		if (status !== "publish") return;
		// SEO plugins offer their fields only for public types.
		if (meta.some(([key, value]) => value && roleOf(key) === "seo")) this.#withSigns.add(type);
		const url = URL.parse(link);
		if (!url) return;
		const key = BUILT_IN.test(type) ? "post" : type;
		const links = this.#links.get(key) ?? { byId: 0, byName: 0 };
		links[idInQuery(url) ? "byId" : "byName"]++;
		this.#links.set(key, links);
	}

	/** A menu leads to an item of a type, or to its archive. */
	addMenuItem(item: SourceItem): void {
		if (item.status === "publish" && metaText(item, "_menu_item_type").startsWith("post_type"))
			this.#withSigns.add(metaText(item, "_menu_item_object"));
	}

	#hasOnlyPlainLinks(type: string): boolean {
		const [own, posts] = [this.#links.get(type), this.#links.get("post")];
		if (!own || own.byName > 0) return false;
		// Without pretty permalinks, a link with an id says nothing.
		return posts === undefined || posts.byId < posts.byName;
	}

	visibilityOf(type: string): ImportPostType["visibility"] {
		if (BUILT_IN.test(type)) return "public";
		const stated = this.#stated.get(type);
		if (stated === false || BACK_OFFICE.test(type) || this.#hasOnlyPlainLinks(type))
			return "private";
		return stated || SHOP_WINDOW.test(type) || this.#withSigns.has(type) ? "public" : "unknown";
	}
}
