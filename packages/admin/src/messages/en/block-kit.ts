export const blockKit = {
	untyped: "The plugin sent something without a type.",
	unknown: (type: string): string => `The plugin sent something of the unknown type ${type}.`,
	malformed: (type: string, problem: string): string =>
		`The plugin’s “${type}” cannot be shown. ${problem}`,
	crashed: "This part of the plugin’s reply could not be drawn.",
	tooDeep: "The plugin nested this too deeply to show.",
	tooLarge: "The plugin’s reply is too large to show.",
	badReply: (problem: string): string => `The plugin’s reply cannot be read. ${problem}`,
	badImage: "The plugin’s image has an address that is not allowed.",
	showImage: (host: string): string => `Load the image from ${host}`,
	noButtons: "A plugin’s button works only on its pages and dashboard widgets.",
	misfit: (label: string): string =>
		`${label} holds a kind of value that cannot be edited here. It is kept as it is.`,
	noOptions: (reason: string): string => `The choices could not be loaded. ${reason}`,

	secretKept: "One is saved. Leave this empty to keep it.",
	faultyItem: "One of the items needs correcting.",
	numbered: (name: string, position: number): string => `${name} ${position}`,
	add: (name: string): string => `Add ${name}`,
	yes: "Yes",
	no: "No",
	trends: { up: "Rising", down: "Falling", neutral: "Steady" },
	tabs: "Sections",
	table: "Table",
	noRows: "Nothing to show.",
	copy: "Copy",
	copied: "Copied.",
	copyByHand: "It is selected. Copy it with the keyboard.",

	chart: {
		label: (names: readonly string[]): string =>
			`Chart of ${new Intl.ListFormat("en").format(names)}`,
		empty: "No data to draw.",
		showData: "Show the data",
		data: "The chart’s data",
		series: (position: number): string => `Series ${position}`,
		seriesColumn: "Series",
		name: "Name",
		value: "Value",
		time: "Time",
		cut: (shown: number, total: number): string =>
			`These are the first ${shown} rows of ${total.toLocaleString("en")}.`,
	},

	card: { group: "Plugins", unset: "Not filled in yet." },
};
