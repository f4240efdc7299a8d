import S3rver from "@20minutes/s3rver";

import { temporaryFolder } from "./process.ts";

const CORS = `<CORSConfiguration><CORSRule>
	<AllowedOrigin>*</AllowedOrigin><AllowedMethod>PUT</AllowedMethod>
	<AllowedHeader>content-type</AllowedHeader><AllowedHeader>if-none-match</AllowedHeader>
</CORSRule></CORSConfiguration>`;

/** A server of its own that checks signatures, with the bucket `media`. */
export async function startS3({ cors = false } = {}) {
	const folder = temporaryFolder();
	const server = new S3rver({
		address: "127.0.0.1",
		port: 0,
		silent: true,
		directory: folder.path,
		configureBuckets: [{ name: "media", configs: cors ? [CORS] : [] }],
	});
	const { port } = await server.run();
	const options = {
		endpoint: `http://127.0.0.1:${port}`,
		bucket: "media",
		accessKeyId: "S3RVER",
		secretAccessKey: "S3RVER",
	};
	return {
		options,
		env: {
			S3_ENDPOINT: options.endpoint,
			S3_BUCKET: options.bucket,
			S3_ACCESS_KEY_ID: options.accessKeyId,
			S3_SECRET_ACCESS_KEY: options.secretAccessKey,
		},
		async stop() {
			await server.close();
			folder.remove();
		},
	};
}
