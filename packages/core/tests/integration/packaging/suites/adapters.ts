import { describe, expect, onTestFinished, test } from "vitest";

import { bearer, ok, restClient } from "../../../support/http.ts";
import { bytesOf, picture, upload } from "../../../support/media.ts";
import { startPostgres } from "../../../support/postgres.ts";
import { startS3 } from "../../../support/s3-server.ts";
import { SLOW } from "../support/project.ts";
import { project } from "../support/tarball.ts";

describe("the adapters of a site's config", SLOW, () => {
	test("a build runs on PostgreSQL and a bucket, and holds neither one's secret", async () => {
		const [database, bucket] = [await startPostgres(), await startS3()];
		for (const part of [database, bucket]) onTestFinished(() => part.stop());
		const env = { ...bucket.env, DATABASE_URL: database.url.replace("@", ":hush-hush@") };
		project.reset("hosted");
		await project.build({ ...env, S3_SECRET_ACCESS_KEY: "hush-hush" });
		const holders = [...project.filesIn("dist")].filter(([, text]) => text.includes("hush-hush"));
		expect(holders.map(([path]) => path)).toEqual([]);

		await using server = await project.serveBuild(env);
		await server.text("/");
		const { token } = await project.emdash(
			"auth",
			"token",
			"--email",
			"admin@example.com",
			"--database",
			database.url,
		);
		const sent = await picture();
		const { item } = await ok(upload({ url: server.url, token }, sent));
		expect(await bytesOf(await server.get(item.url))).toEqual(await bytesOf(sent));
		expect(() => project.filesIn("uploads")).toThrow("ENOENT");
	});

	test("astro dev runs on a libSQL file", async () => {
		project.reset("hosted");
		await using server = await project.serveDev();
		const { token } = await ok(restClient(server.url, {})("POST setup/dev-bypass?token=1"));
		await ok(
			restClient(server.url, bearer(token))("POST content/posts", {
				data: { title: "Kept by libSQL" },
			}),
		);
		expect(project.read("libsql.db") + project.read("libsql.db-wal")).toContain("Kept by libSQL");
	});
});
