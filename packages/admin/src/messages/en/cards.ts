import { counted } from "./grammar.js";

export const cards = {
	remove: (name: string): string => `Remove ${name.toLowerCase()}`,
	caption: "Caption",
	captionPlaceholder: "Add a caption",
	address: "Address",
	addressPlaceholder: "example.com or /about",
	addressInvalid: "Enter a web address, or a path on this site that starts with /.",
	fromLibrary: "Choose from the library",
	moveEarlier: "Move earlier",
	moveLater: "Move later",
	position: (position: number, total: number): string => `${position} of ${total}`,
	pickSeveral: "Choose images",
	addPicked: (count: number): string => (count ? `Add ${counted(count, "image")}` : "Add images"),
	emptyMedia: {
		title: (count: number): string =>
			count === 1 ? "Publish with an empty block?" : "Publish with empty blocks?",
		body: (count: number): string =>
			count === 1
				? "This block is empty, so visitors will not see it:"
				: `These ${counted(count, "block")} are empty, so visitors will not see them:`,
		after: (block: string, field: string, words: string): string =>
			`${block} in ${field}, after “${words}”`,
		atStart: (block: string, field: string): string => `${block} in ${field}, before any text`,
		back: "Keep editing",
		goOn: "Publish anyway",
	},
	image: {
		name: "Image",
		alignment: "Alignment",
		alignments: {
			default: "Default alignment",
			left: "Left",
			center: "Center",
			right: "Right",
			wide: "Wide",
			full: "Full width",
		},
		link: "Link",
		newTab: "Open in a new tab",
		width: "Width in pixels",
		height: "Height in pixels",
		automatic: "Automatic",
	},
	gallery: {
		name: "Gallery",
		empty: "This gallery has no images yet.",
		add: "Add images",
		columns: "Columns",
		item: (position: number, words: string): string =>
			words ? `Image ${position}: ${words}` : `Image ${position}`,
		removeItem: "Remove this image",
	},
	embed: {
		name: "Embed",
		empty: "Paste the address of a video, a sound or a page.",
		addressPlaceholder: "youtube.com/watch?v=…",
		showAs: "Show as",
		automatic: "Automatic",
		kinds: { video: "Video", audio: "Audio" },
		players: { youtube: "YouTube video", vimeo: "Vimeo video" },
		playsOnSite: "It plays on the site.",
		asLink: "The site shows this address as a link.",
	},
	button: {
		name: "Button",
		text: "Text",
		empty: "Button text",
		style: "Style",
		styles: { default: "Default", outline: "Outline", fill: "Filled" },
	},
	buttons: {
		name: "Buttons",
		empty: "This group has no buttons yet.",
		add: "Add a button",
		layout: "Layout",
		layouts: { horizontal: "Side by side", vertical: "Stacked" },
		removeItem: "Remove this button",
	},
	file: {
		name: "File",
		empty: "Choose a file, or enter its address.",
		filename: "Name",
		showDownload: "Show a download button",
		download: "Download",
	},
	html: {
		name: "HTML",
		source: "HTML source",
		empty: "This HTML has nothing to show yet.",
		hint: "The site removes scripts, styles, forms, and frames other than YouTube’s and Vimeo’s.",
		stripped: (parts: readonly string[]): string => `The site will remove: ${parts.join(", ")}`,
	},
	divider: {
		name: "Divider",
		style: "Style",
		styles: { lineBreak: "Line", dots: "Dots", space: "Space" },
	},
	code: {
		name: "Code block",
		language: "Language",
		filename: "File name",
		keys: "Tab indents. To leave, press Esc and then Tab.",
	},
	wordpress: {
		name: (name: string): string => `WordPress block “${name}”`,
		hint: "Kept from the old site, and not shown to visitors.",
		text: "Hidden text",
		source: "Original markup",
	},
	unknown: {
		name: (type: string): string => `“${type}” block`,
		noType: "unknown",
		hint: "It cannot be edited here, and is kept as it is.",
		data: "Stored data",
	},
};
