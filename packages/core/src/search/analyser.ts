import { stemmer } from "stemmer";

/** One position in a text: a word, or two neighbouring characters of a script without spaces. */
export interface Token {
	/** Folded, but not stemmed. */
	word: string;
	/** Its characters, if it is of a script without spaces. */
	characters?: readonly string[];
	/** Where it is in the text. */
	start: number;
	end: number;
}

// Korean has spaces, but joins its particles and compounds to the word.
const UNSPACED_SCRIPTS =
	"Han Hiragana Katakana Bopomofo Hangul Yi Thai Lao Khmer Myanmar Tai_Le New_Tai_Lue Tai_Tham Tai_Viet Balinese Javanese";
const WORDLY = String.raw`[\p{L}\p{N}\p{M}]`;
const UNSPACED = `[${WORDLY}&&[${UNSPACED_SCRIPTS.replaceAll(/(\w+) ?/g, String.raw`\p{sc=$1}`)}ーｰ〆]]`;
/** Soft hyphens, joiners and variation selectors. */
const INVISIBLE = String.raw`\u00AD\u200C\u200D\u2060\p{Variation_Selector}`;
/** What belongs to the character before it: voicing marks, the rest of a decomposed Hangul syllable. */
const TRAILING = String.raw`[\u3099\u309A\uFF9E\uFF9F\u1160-\u11FF\u200B${INVISIBLE}]`;

/** Both are bounded, so that no text makes a token too long for a database. */
const PIECE = new RegExp(
	`(${UNSPACED}${TRAILING}{0,4})|[[${WORDLY}${INVISIBLE}]--${UNSPACED}]{1,64}`,
	"gv",
);
const MAX_FOLDED_LENGTH = 48;
export const REMEMBERED_WORDS = 20_000;

/** Accents, and the vowel points of Hebrew and Arabic. The marks of other scripts change the word. */
const OPTIONAL = new RegExp(
	String.raw`[[^${WORDLY}]\u0300-\u036F\u0591-\u05C7\u0610-\u061A\u0640\u064B-\u065F\u0670${INVISIBLE}]`,
	"gv",
);

/** Letters that Unicode does not take apart. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
	ß: "ss",
	æ: "ae",
	œ: "oe",
	ø: "o",
	ł: "l",
	đ: "d",
	ð: "d",
	þ: "th",
	ħ: "h",
	ı: "i",
	ς: "σ",
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");

function fold(piece: string): string {
	if (/^\w+$/.test(piece)) return piece.toLowerCase().slice(0, MAX_FOLDED_LENGTH);
	const plain = piece
		.normalize("NFKD")
		.toLowerCase()
		.replaceAll(OPTIONAL, "")
		.replaceAll(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
		.normalize("NFC");
	return Array.from(plain).slice(0, MAX_FOLDED_LENGTH).join("");
}

/** Remembers its answers, as a site repeats most of its words. */
function remembering(compute: (key: string) => string): (key: string) => string {
	const known = new Map<string, string>();
	return (key) => {
		let value = known.get(key);
		if (value !== undefined) return value;
		if (known.size === REMEMBERED_WORDS) known.clear();
		// A slice of a text would keep all of that text in memory.
		const own = structuredClone(key);
		known.set(own, (value = compute(own)));
		return value;
	};
}

/** Porter's rules are for English, and leave words of other alphabets alone. */
export const stemOf: (word: string) => string = remembering((word) =>
	/^[a-z]+$/.test(word) ? stemmer(word) : word,
);

const folded = remembering(fold);

const isSmallOrDigit = (code: number): boolean =>
	(code >= 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39);
const isCapital = (code: number): boolean => code >= 0x41 && code <= 0x5a;

/** The next word if it is plain ASCII, as most are. That needs neither `PIECE` nor `fold`. */
function plainWordAfter(text: string, from: number): Token | undefined {
	let start = from;
	let hasCapital = false;
	for (let end = from; end - start <= MAX_FOLDED_LENGTH; end++) {
		const code = end < text.length ? text.charCodeAt(end) : 0;
		if (isSmallOrDigit(code)) continue;
		if (code > 0x7f) break;
		if (isCapital(code)) {
			hasCapital = true;
		} else if (end > start) {
			const word = text.slice(start, end);
			return { word: hasCapital ? word.toLowerCase() : word, start, end };
		} else if (++start >= text.length) break;
	}
	return undefined;
}

/** The one reading of text, for the index, for queries and for snippets alike. */
export function* tokensOf(text: string): Generator<Token> {
	// The character before this one in a run without spaces, and whether a pair holds it already.
	let previous: Token | undefined;
	let isPaired = false;
	for (let end = 0; ;) {
		const plain = previous ? undefined : plainWordAfter(text, end);
		if (plain) {
			end = plain.end;
			yield plain;
			continue;
		}
		PIECE.lastIndex = end;
		const match = PIECE.exec(text);
		if (!match) break;
		const { 0: piece, 1: isUnspaced, index: start } = match;
		end = start + piece.length;
		const word = folded(piece);
		if (word === "") continue;
		if (isUnspaced && previous?.end === start) {
			const characters = [previous.word, word];
			yield { word: previous.word + word, characters, start: previous.start, end };
			isPaired = true;
		} else {
			if (previous && !isPaired) yield previous;
			if (!isUnspaced) yield { word, start, end };
			isPaired = false;
		}
		previous = isUnspaced ? { word, characters: [word], start, end } : undefined;
	}
	if (previous && !isPaired) yield previous;
}
