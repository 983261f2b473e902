import { compressed } from "../tooling/compress.ts";
import { library, standalone } from "../tooling/library.ts";

export default [
  { ...library(), ...compressed() },
  { ...standalone(), noExternal: [/./] },
];
