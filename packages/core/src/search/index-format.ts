// What the index holds of a text, and how a query asks for it. Changing either means a migration
// that puts every collection in the backlog.

import { MAX_REPEATS, type Probe } from "../database/dialects/full-text.js";
import { REMEMBERED_WORDS, stemOf, type Token, tokensOf } from "./analyser.js";
import { MAX_PHRASE, type Term } from "./query.js";

/** With tokens of the greatest length, this many still fit in a tsvector and in one value on D1. */
const PASSAGE_LENGTH = 2000;

const PREFIX_WORTH = 5;
const WORD_WORTH = 10;
/** What a word is worth once a passage has it this many times. The most frequent comes first. */
const FREQUENCIES = [
	{ times: 8, worth: 17 },
	{ times: 4, worth: 15 },
	{ times: 2, worth: 13 },
];

// No word holds a middle dot, so these cannot be mistaken for stems.
const asWritten = (word: string): string => `·${word}`;
const asFrequent = (stem: string, times: number): string => `${times}·${stem}`;

export interface IndexedText {
	/** The tokens of each passage. */
	passages: string[][];
	/** From 100 down, as a match says less about a longer text. */
	brevity: number;
}

/** A stem, with how often the passage numbered `passage` has it. */
interface Stem {
	text: string;
	passage: number;
	count: number;
}

/** A word, with the last passage that had it. */
interface Word {
	written: string;
	stem: Stem;
	passage: number;
}

// Passages are made one at a time and count on these, so that a word costs one look-up.
const knownStems = new Map<string, Stem>();
const knownWords = new Map<string, Word>();
let passagesMade = 0;

function stemFor(text: string): Stem {
	let stem = knownStems.get(text);
	if (!stem) knownStems.set(text, (stem = { text, passage: 0, count: 0 }));
	return stem;
}

function wordFor(text: string): Word {
	const known = knownWords.get(text);
	if (known) return known;
	// A slice of a text would keep all of that text in memory.
	const own = structuredClone(text);
	const word = { written: asWritten(own), stem: stemFor(stemOf(own)), passage: 0 };
	knownWords.set(own, word);
	return word;
}

/** The stems in their order, then each word as it is written, then the stems that are frequent. */
class Passage {
	readonly stems: string[] = [];
	isFull = false;
	readonly #number = ++passagesMade;
	readonly #written: string[] = [];
	readonly #distinct: Stem[] = [];

	constructor(overlap: readonly string[] = []) {
		if (knownWords.size + knownStems.size > 2 * REMEMBERED_WORDS) {
			knownWords.clear();
			knownStems.clear();
		}
		for (const text of overlap) this.#addStem(stemFor(text));
	}

	#addStem(stem: Stem): void {
		if (stem.passage !== this.#number) {
			stem.passage = this.#number;
			stem.count = 0;
			this.#distinct.push(stem);
		}
		stem.count++;
		this.isFull = this.stems.push(stem.text) === PASSAGE_LENGTH || stem.count === MAX_REPEATS;
	}

	#addWritten(word: Word): void {
		if (word.passage !== this.#number) this.#written.push(word.written);
		word.passage = this.#number;
	}

	add({ word: text, characters }: Token): void {
		// A pair of characters is its own stem.
		if (characters) {
			this.#addStem(stemFor(text));
			for (const character of characters) this.#addWritten(wordFor(character));
			return;
		}
		const word = wordFor(text);
		this.#addStem(word.stem);
		this.#addWritten(word);
	}

	tokens(): string[] {
		const tokens = this.stems.concat(this.#written);
		for (const { text, count } of this.#distinct) {
			const frequency = count > 1 && FREQUENCIES.find(({ times }) => count >= times);
			if (frequency) tokens.push(asFrequent(text, frequency.times));
		}
		return tokens;
	}
}

export function indexText(text: string): IndexedText {
	const passages: string[][] = [];
	let passage = new Passage();
	let length = 0;
	for (const token of tokensOf(text)) {
		if (passage.isFull) {
			passages.push(passage.tokens());
			// Passages overlap, so that every phrase is whole in one of them.
			passage = new Passage(passage.stems.slice(-MAX_PHRASE));
		}
		passage.add(token);
		length++;
	}
	if (length > 0) passages.push(passage.tokens());
	return { passages, brevity: Math.round(100 / (1 + Math.log10(length || 1) / 4)) };
}

/** Each way in which a passage can have a term, and what that is worth. */
export function probesFor(terms: readonly Term[]): Probe[] {
	return terms.flatMap(({ words, isPrefix }, term) => {
		const stems = words.map(stemOf);
		const probes: Probe[] = [{ term, tokens: stems, worth: WORD_WORTH }];
		if (isPrefix)
			probes.push({ term, tokens: words.map(asWritten), isPrefix, worth: PREFIX_WORTH });
		for (const { times, worth } of stems.length === 1 ? FREQUENCIES : []) {
			probes.push({ term, tokens: stems.map((stem) => asFrequent(stem, times)), worth });
		}
		return probes;
	});
}
