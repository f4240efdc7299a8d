// Preloaded into the CLI. It kills the process as it is about to commit for the DIE_AT_COMMIT-th time.
const Database = require("better-sqlite3");
const { Client } = require("pg");

let commits = 0;

function watch(prototype, method, sqlOf) {
	const original = prototype[method];
	prototype[method] = function (...values) {
		const isCommit = /^commit$/i.test(sqlOf(this, values));
		if (isCommit && ++commits === Number(process.env.DIE_AT_COMMIT))
			process.kill(process.pid, "SIGKILL");
		return original.apply(this, values);
	};
}

watch(
	Object.getPrototypeOf(new Database(":memory:").prepare("select 1")),
	"run",
	({ source }) => source,
);
watch(Client.prototype, "query", (_client, [sql]) => sql);
