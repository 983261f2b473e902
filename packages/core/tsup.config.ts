import { compressed } from "../tooling/compress.ts";
import { library } from "../tooling/library.ts";

export default { ...library(), ...compressed() };
