import type { PluginContext, StorageCollection } from "emdash/plugin";

const MAX_BODY_BYTES = 256 * 1024;

export interface Message {
	type: string;
	/** Names the entry or the file to the administrator. It is not sent. */
	subject: string;
	data: object;
	/** Joins `data`, if there is room for it. */
	content?: object;
}

export interface Delivery {
	type: string;
	subject: string;
	createdAt: string;
	status: "pending" | "delivered" | "failed";
	/** The next attempt of one that is pending. */
	dueAt: string | null;
	attempts: number;
	/** Its place in the schedule of retries, which attempts by hand do not move. */
	retries: number;
	/** Of the last attempt. */
	result: string;
}

export function deliveriesOf(ctx: PluginContext): StorageCollection<Delivery> {
	return ctx.storage.deliveries as StorageCollection<Delivery>;
}

/** By the delivery's id. They are apart, so that listing deliveries reads no content. */
export function bodiesOf(ctx: PluginContext): StorageCollection<string> {
	return ctx.storage.bodies as StorageCollection<string>;
}

function bodyOf(ctx: PluginContext, { type, data, content }: Message, timestamp: string): string {
	const withMore = (more?: object): string =>
		JSON.stringify({ type, timestamp, site: ctx.site.url, data: { ...data, ...more } });
	const whole = withMore(content);
	const fits =
		whole.length <= MAX_BODY_BYTES && new TextEncoder().encode(whole).length <= MAX_BODY_BYTES;
	return fits ? whole : withMore({ contentOmitted: true });
}

/** Gives the delivery's id. One that is `failed` from the start is sent only by hand. */
export async function store(
	ctx: PluginContext,
	message: Message,
	status: "pending" | "failed",
): Promise<string> {
	const id = `msg_${crypto.randomUUID()}`;
	const createdAt = new Date().toISOString();
	await bodiesOf(ctx).put(id, bodyOf(ctx, message, createdAt));
	await deliveriesOf(ctx).put(id, {
		type: message.type,
		subject: message.subject,
		createdAt,
		status,
		dueAt: status === "pending" ? createdAt : null,
		attempts: 0,
		retries: 0,
		result: "",
	});
	return id;
}
