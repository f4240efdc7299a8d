export function counted(count: number, one: string, many = `${one}s`): string {
	return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** A label for the middle of a sentence: "Blog post" gives "blog post", while "FAQ" stays. */
export function inSentence(label: string): string {
	return label.replace(/(?<!\S)\p{Lu}(?=\p{Ll}+(?!\S))/gu, (letter) => letter.toLowerCase());
}
