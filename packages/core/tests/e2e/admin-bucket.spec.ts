import { startDemo } from "../support/demo.ts";
import { video } from "../support/media.ts";
import { startS3 } from "../support/s3-server.ts";
import { chooseFiles, picture, readLibrary, tile } from "./admin-media-pages.ts";
import { ADMIN } from "./admin-pages.ts";
import { expect, testOn } from "./fixtures.ts";

for (const cors of [true, false]) {
	const test = testOn(async () => {
		const bucket = await startS3({ cors });
		const demo = await startDemo({
			seed: { version: "1" },
			env: { ...bucket.env, EMDASH_STORAGE: "s3" },
		});
		return { ...demo, stop: () => demo.stop().then(() => bucket.stop()) };
	});

	test(`a large file reaches a bucket ${cors ? "directly" : "without a CORS rule, through the site"}`, async ({
		admin,
		demo,
	}) => {
		let throughSite = 0;
		admin.on("request", (request) => {
			if (request.method() === "POST" && request.url().endsWith("/api/media")) throughSite++;
		});
		const buffer = Buffer.from(await video(6_000_000).arrayBuffer());
		await admin.goto(`${ADMIN}/media`);
		await chooseFiles(admin, "Upload", picture("small.png"), {
			name: "clip.mp4",
			mimeType: "video/mp4",
			buffer,
		});
		for (const name of ["small.png", "clip.mp4"]) await expect(tile(admin, name)).toBeVisible();

		expect(throughSite).toBe(cors ? 1 : 2);
		const { url } = (await readLibrary(demo))["clip.mp4"];
		expect(Buffer.from(await (await fetch(demo.url + url)).arrayBuffer()).equals(buffer)).toBe(
			true,
		);
	});
}
