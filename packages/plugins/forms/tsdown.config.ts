import { pluginBuild } from "../tsdown.base.ts";

export default pluginBuild(["src/index.ts", "src/server.ts", "src/admin.ts"], ["src/admin.css"]);
