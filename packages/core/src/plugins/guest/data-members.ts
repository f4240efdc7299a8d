import type { Members, Method } from "./context.js";

const NO_SQL =
	"Plugins cannot run SQL. Declare a collection under `storage`, and use ctx.storage.<name>.put() and query().";

function collectionOf(methods: Record<string, Method>, name: string): Record<string, Method> {
	const bound: Record<string, Method> = {};
	for (const [method, run] of Object.entries(methods)) bound[method] = run.bind(undefined, name);
	const { getMany } = bound;
	if (getMany) bound.getMany = async (ids) => new Map((await getMany(ids)) as [string, unknown][]);
	return bound;
}

/** `storage`, whose host methods take the collection first, and `kv`. */
export function dataMembers({ storage = {}, kv }: Members, collections: readonly string[]): object {
	const refuseSql = (): never => {
		throw new Error(NO_SQL);
	};
	return {
		kv: { ...kv, put: kv?.set },
		// Inherited, so that it is not listed among the collections.
		storage: Object.assign(
			Object.create({ prepare: refuseSql }),
			Object.fromEntries(collections.map((name) => [name, collectionOf(storage, name)])),
		),
	};
}
