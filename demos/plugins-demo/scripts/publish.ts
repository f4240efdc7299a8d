// Makes the marketplace anew, since it would refuse a changed plugin under the same version.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("bin/emdash.js", import.meta.resolve("emdash/package.json")));
const MARKETPLACE = "public/marketplace";

rmSync(MARKETPLACE, { recursive: true, force: true });
const command = [CLI, "plugin", "publish", "--dir", "plugins/notice", "--to", MARKETPLACE];
execFileSync(process.execPath, command, { stdio: "inherit" });
