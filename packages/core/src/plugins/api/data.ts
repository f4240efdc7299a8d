import type { Values } from "@emdash-cms/contracts";

export interface Paged<Item> {
	items: Item[];
	/** For the next page. */
	cursor?: string;
	hasMore: boolean;
}

export interface KVAccess {
	get<Value = unknown>(key: string): Promise<Value | null>;
	set(key: string, value: unknown): Promise<void>;
	/** Another name for `set`. */
	put(key: string, value: unknown): Promise<void>;
	/** Says whether there was one. */
	delete(key: string): Promise<boolean>;
	list(prefix?: string): Promise<{ key: string; value: unknown }[]>;
}

type Scalar = string | number | boolean;

export type WhereClause = Record<
	string,
	| Scalar
	| null
	| undefined
	| { gt?: Scalar; gte?: Scalar; lt?: Scalar; lte?: Scalar }
	| { in: readonly Scalar[] }
	| { startsWith: string }
>;

export interface QueryOptions {
	where?: WhereClause;
	orderBy?: Record<string, "asc" | "desc">;
	/** 50 by default, and 100 at most. */
	limit?: number;
	cursor?: string;
}

export interface StorageCollection<Data = unknown> {
	get(id: string): Promise<Data | null>;
	put(id: string, data: Data): Promise<void>;
	delete(id: string): Promise<boolean>;
	exists(id: string): Promise<boolean>;
	getMany(ids: readonly string[]): Promise<Map<string, Data>>;
	putMany(items: readonly { id: string; data: Data }[]): Promise<void>;
	deleteMany(ids: readonly string[]): Promise<number>;
	count(where?: WhereClause): Promise<number>;
	query(options?: QueryOptions): Promise<Paged<{ id: string; data: Data }>>;
}

export interface CronAccess {
	/** `schedule` is a cron expression, an alias like `@daily`, or the time of a single run. */
	schedule(name: string, task: { schedule: string; data?: Values }): Promise<void>;
	cancel(name: string): Promise<void>;
	list(): Promise<
		{ name: string; schedule: string; nextRunAt: string; lastRunAt: string | null }[]
	>;
}
