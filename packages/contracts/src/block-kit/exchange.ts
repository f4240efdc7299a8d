import * as z from "zod";

import type { Block } from "./blocks.js";
import { maybe, nested, shownText } from "./parts.js";

interface Acted {
	action_id: string;
	block_id?: string;
	/** The page or the widget where it happened, as in `page_load`. */
	page?: string;
}

/** What the admin posts to a plugin's `admin` route. `page` is a page's path, or `widget:<id>`. */
export type BlockInteraction =
	| { type: "page_load"; page: string }
	| ({ type: "block_action"; value?: unknown } & Acted)
	| ({ type: "form_submit"; values: Record<string, unknown> } & Acted);

export interface BlockResponse {
	/** They replace what is shown. Without them, that stays. */
	blocks?: Block[];
	/** An `error` in answer to a form keeps what was typed. */
	toast?: { message: string; type: "success" | "error" | "info" };
}

export const blockResponse = z.object({
	blocks: maybe(nested),
	toast: maybe(
		z.object({ message: shownText, type: z.enum(["success", "error", "info"]).catch("info") }),
	),
});

export type BlockReply = z.output<typeof blockResponse>;
