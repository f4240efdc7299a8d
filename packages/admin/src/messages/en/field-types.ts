import type { FieldType } from "@emdash-cms/contracts";

export const fieldTypes: Record<FieldType, { name: string; use: string }> = {
	string: { name: "Short text", use: "One line, like a name" },
	text: { name: "Long text", use: "Several plain lines" },
	portableText: { name: "Rich text", use: "Headings, lists and links" },
	image: { name: "Image", use: "A picture with alt text" },
	number: { name: "Number", use: "A price or a measurement" },
	integer: { name: "Whole number", use: "A count or a position" },
	boolean: { name: "Switch", use: "On or off" },
	datetime: { name: "Date and time", use: "A moment, like an event’s start" },
	select: { name: "Single choice", use: "One from a list that you define" },
	multiSelect: { name: "Multiple choice", use: "Several from a list that you define" },
	reference: { name: "Reference", use: "Points to other entries" },
	repeater: { name: "Repeater", use: "A list of items with their own fields" },
	blocks: { name: "Blocks", use: "A page built from sections that you define" },
	url: { name: "Link", use: "A web address" },
	file: { name: "File", use: "A document or a download" },
	slug: { name: "Slug", use: "Text that is safe in an address" },
	json: { name: "JSON", use: "Any data, for developers" },
};
