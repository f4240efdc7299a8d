import type { ContentEntry, MediaValue, PortableTextBlock } from "emdash";

import type { Post } from "../../emdash-env";
import { type Collection, entryPath } from "./paths";
import { opening } from "./plain-text";

/** A post or a page, as the templates show it. */
export interface Article {
	/** Unlike the slug, it never changes. */
	id: string;
	path: string;
	title: string;
	excerpt: string;
	/** The excerpt, or else how the text begins. */
	summary: string;
	image: MediaValue | undefined;
	content: PortableTextBlock[];
	publishedAt: Date;
}

type Data = Pick<Post, "id" | "createdAt" | "publishedAt"> & Partial<Post>;

function text(value: unknown): string {
	return typeof value === "string" ? value.trim() : "";
}

/** The admin can empty, remove or retype any field, so none is taken for granted. */
export function toArticle(collection: Collection, { id, data }: ContentEntry<Data>): Article {
	const content = Array.isArray(data.content) ? data.content.filter((block) => block?._type) : [];
	const excerpt = text(data.excerpt);
	return {
		id: data.id,
		path: entryPath(collection, id),
		title: text(data.title) || "Untitled",
		excerpt,
		summary: excerpt || opening(content),
		image: data.featured_image?.url ? data.featured_image : undefined,
		content,
		publishedAt: data.publishedAt ?? data.createdAt,
	};
}
