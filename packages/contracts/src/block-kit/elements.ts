import * as z from "zod";

import { BLOCK_KIT_LIMITS, maybe, nested, shownText } from "./parts.js";

const named = {
	action_id: z.string().min(1),
	label: shownText,
	/** Shows it only while another input of the same form has, or has not, a value. */
	condition: maybe(
		z.object({ field: z.string(), eq: z.unknown().optional(), neq: z.unknown().optional() }),
	),
};

const typed = { ...named, initial_value: maybe(shownText), placeholder: maybe(z.string()) };

const options = z
	.array(z.object({ label: shownText, value: shownText }))
	.max(BLOCK_KIT_LIMITS.options);

const confirmation = z.object({
	title: shownText,
	text: shownText,
	confirm: shownText,
	deny: shownText,
});

/** No segment starts with a dot, so the admin's request cannot be led out of the plugin's routes. */
const routeName = z
	.string()
	.regex(/^\/?[\w-][\w.-]*(?:\/[\w-][\w.-]*)*$/, 'Must be the name of a route, like "forms/list".');

const count = maybe(z.int().min(0));

export const ELEMENT_SCHEMAS = {
	button: z.object({
		...named,
		style: maybe(z.enum(["primary", "danger", "secondary"])),
		value: z.unknown().optional(),
		confirm: maybe(confirmation),
	}),
	text_input: z.object({ ...typed, multiline: maybe(z.boolean()) }),
	number_input: z.object({
		...named,
		initial_value: maybe(z.number()),
		min: maybe(z.number()),
		max: maybe(z.number()),
	}),
	toggle: z.object({ ...named, initial_value: maybe(z.boolean()), description: maybe(shownText) }),
	secret_input: z.object({
		...named,
		placeholder: maybe(z.string()),
		has_value: maybe(z.boolean()),
	}),
	date_input: z.object(typed),
	select: z.object({
		...typed,
		options: options.default([]),
		/** A route of the plugin that answers a POST with `{ items: [{ id, name }] }`. */
		optionsRoute: maybe(routeName),
	}),
	radio: z.object({ ...typed, options }),
	checkbox: z.object({ ...named, initial_value: maybe(z.array(shownText)), options }),
	combobox: z.object({ ...typed, options }),
	repeater: z.object({
		...named,
		fields: nested.max(BLOCK_KIT_LIMITS.columns),
		initial_value: maybe(z.array(z.record(z.string(), z.unknown())).max(BLOCK_KIT_LIMITS.items)),
		item_label: maybe(shownText),
		min_items: count,
		max_items: count,
	}),
	media_picker: z.object({ ...typed, mime_type_filter: maybe(z.string()) }),
};

type Schemas = typeof ELEMENT_SCHEMAS;

export type ElementType = keyof Schemas;

/** An element once it is checked. */
export type ElementOf<Type extends ElementType = ElementType> = {
	[Each in Type]: { type: Each } & z.output<Schemas[Each]>;
}[Type];

type Written<Type extends ElementType> = {
	[Each in Type]: { type: Each } & z.input<Schemas[Each]>;
}[Type];

interface Repeater extends Omit<Written<"repeater">, "fields"> {
	fields: BlockElement[];
}

/** A button or an input, as a plugin writes it. */
export type BlockElement = Written<Exclude<ElementType, "repeater">> | Repeater;

export const routeOptions = z.object({
	items: z.array(z.object({ id: shownText, name: shownText })).max(BLOCK_KIT_LIMITS.options),
});
