import {
	type CompiledQuery,
	type DatabaseConnection,
	type Driver,
	Kysely,
	type QueryResult,
} from "kysely";

import { EmDashDatabaseError, messageOf } from "../errors.js";
import type { Dialect, Session, Statement } from "./dialects/dialect.js";

type Connector = Pick<Dialect, "flavour" | "query" | "reserve" | "close">;

/** Runs after each statement, on the same session, and so inside the same transaction. */
type AfterQuery = (statement: Statement, session: Pick<Session, "query">) => Promise<void> | void;

export function asDatabaseError(error: unknown): EmDashDatabaseError {
	return error instanceof EmDashDatabaseError
		? error
		: new EmDashDatabaseError(`The database failed: ${messageOf(error)}`, error);
}

class BridgeConnection implements DatabaseConnection {
	readonly #connector: Connector;
	readonly #afterQuery: AfterQuery | undefined;
	#transaction: Session | undefined;

	constructor(connector: Connector, afterQuery?: AfterQuery) {
		this.#connector = connector;
		this.#afterQuery = afterQuery;
	}

	async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
		const session = this.#transaction ?? this.#connector;
		try {
			const { rows, changes } = await session.query(query);
			await this.#afterQuery?.(query, session);
			return { rows: rows as Row[], numAffectedRows: BigInt(changes) };
		} catch (error) {
			throw asDatabaseError(error);
		}
	}

	async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
		yield await this.executeQuery<Row>(query);
	}

	async control(sql: string): Promise<void> {
		this.#transaction ??= await this.#connector.reserve();
		await this.#transaction.query({ sql, parameters: [] });
	}

	release(): void {
		this.#transaction?.release();
	}
}

function own(connection: DatabaseConnection): BridgeConnection {
	return connection as BridgeConnection;
}

/** Lets Kysely build and run queries on any dialect. */
export function createKysely<Tables>(
	connector: Connector,
	afterQuery?: AfterQuery,
): Kysely<Tables> {
	const driver: Driver = {
		init: async () => {},
		acquireConnection: async () => new BridgeConnection(connector, afterQuery),
		beginTransaction: (connection) => own(connection).control("begin"),
		commitTransaction: (connection) => own(connection).control("commit"),
		rollbackTransaction: (connection) => own(connection).control("rollback"),
		releaseConnection: async (connection) => own(connection).release(),
		destroy: () => connector.close(),
	};
	return new Kysely<Tables>({ dialect: { ...connector.flavour, createDriver: () => driver } });
}
