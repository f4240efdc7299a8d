import { parse, type ParseOptions, printParseErrorCode, visit } from "jsonc-parser";

import { messageOf } from "../errors.js";

/** JSON starts with an ASCII character, so even without a byte-order mark a zero byte shows UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
	if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
	if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
	return "utf-8";
}

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
	const encoding = encodingOf(bytes);
	try {
		return new TextDecoder(encoding, { fatal: true }).decode(bytes);
	} catch {
		// Which code page it is cannot be told from the bytes, and a wrong guess would garble text.
		const [readable = ""] = new TextDecoder(encoding).decode(bytes).split("\uFFFD");
		const line = readable.split("\n").length;
		throw new Error(`Line ${line} is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
	}
}

/** `JSON.parse` gives no position for an unexpected token. */
function locate(json: string, options: ParseOptions): string | undefined {
	let found: string | undefined;
	visit(
		json,
		{
			onError(code, _offset, _length, line, column) {
				const problem = printParseErrorCode(code).replace(
					/(?<=.)[A-Z]/g,
					(letter) => ` ${letter.toLowerCase()}`,
				);
				found ??= `${problem} at line ${line + 1}, column ${column + 1}.`;
			},
		},
		options,
	);
	return found;
}

function jsonIn(bytes: Uint8Array): string {
	// Some editors write the mark again each time that they save.
	const json = decodeText(bytes).replace(/^\uFEFF+/, "");
	if (json.trim() === "") throw new Error("The file is empty.");
	return json;
}

export function parseJsonBytes(bytes: Uint8Array): unknown {
	const json = jsonIn(bytes);
	try {
		return JSON.parse(json);
	} catch (error) {
		const problem = locate(json, { disallowComments: true }) ?? messageOf(error);
		throw new Error(`This is not JSON. ${problem}`, { cause: error });
	}
}

/** JSON that may have comments and trailing commas. */
export function parseJsoncBytes(bytes: Uint8Array): unknown {
	const [json, options] = [jsonIn(bytes), { allowTrailingComma: true }];
	const problem = locate(json, options);
	if (problem) throw new Error(`This is not JSON with comments. ${problem}`);
	return parse(json, [], options);
}
