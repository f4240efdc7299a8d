import * as z from "zod";

/** What the admin takes from one reply. */
export const BLOCK_KIT_LIMITS = {
	/** Characters of text, with two more for each value. */
	size: 1_000_000,
	/** Objects at any depth: blocks, elements, rows, options and so on. */
	parts: 5000,
	depth: 8,
	columns: 30,
	rows: 500,
	items: 100,
	options: 1000,
	series: 20,
	points: 2000,
} as const;

type Maybe<Schema extends z.ZodType> = z.ZodPipe<
	z.ZodOptional<z.ZodNullable<Schema>>,
	z.ZodTransform<NonNullable<z.output<Schema>> | undefined, z.output<Schema> | null | undefined>
>;

/** Null counts as left out, since that is what `kv.get` gives for a value that was never set. */
export function maybe<Schema extends z.ZodType>(schema: Schema): Maybe<Schema> {
	return z.pipe(
		z.optional(z.nullable(schema)),
		z.transform((value: z.output<Schema> | null | undefined) => value ?? undefined),
	);
}

export const shownText = z.preprocess(
	(value: string | number) => (typeof value === "number" ? String(value) : value),
	z.string(),
);

/** Blocks or elements. Each is read by itself, so that a faulty one spares the others. */
export const nested = z.array(z.unknown());

export type PartSchema<Value> = z.ZodType<Value>;
