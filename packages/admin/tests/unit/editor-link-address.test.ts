import { expect, it } from "vitest";

import { parseLinkAddress } from "../../src/editor/link-address.js";

it.each([
	[" example.com ", "https://example.com"],
	["example.com:8080/a?b#c", "https://example.com:8080/a?b#c"],
	["http://example.com", "http://example.com"],
	["ana@example.com", "mailto:ana@example.com"],
	["/about", "/about"],
	["#notes", "#notes"],
	["tel:+15550100", "tel:+15550100"],
])("reads %j as %j", (input, href) => {
	expect(parseLinkAddress(input)).toBe(href);
});

it.each(["", "two words", "https://", "javascript:alert(1)", "data:text/html,x", "//example.com"])(
	"refuses %j",
	(input) => {
		expect(parseLinkAddress(input)).toBeUndefined();
	},
);
