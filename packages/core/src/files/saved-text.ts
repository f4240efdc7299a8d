import { printParseErrorCode, visit } from "jsonc-parser";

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
function locate(json: string): string | undefined {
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
		{ disallowComments: true },
	);
	return found;
}

export function parseJsonBytes(bytes: Uint8Array): unknown {
	// Some editors write the mark again each time that they save.
	const json = decodeText(bytes).replace(/^\uFEFF+/, "");
	if (json.trim() === "") throw new Error("The file is empty.");
	try {
		return JSON.parse(json);
	} catch (error) {
		throw new Error(`This is not JSON. ${locate(json) ?? messageOf(error)}`, { cause: error });
	}
}
